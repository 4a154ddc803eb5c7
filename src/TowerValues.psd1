# Every value of a tower, declared once. The build writes from this its property, its limits, its JSON key and survey
# column, and its parameter of New-Tower, Copy-Tower and Import-Tower. Add a new value above Conductors.
#
#   Name, Type      of the property
#   Part            the record inside the tower that holds it
#   Unit, Limits    of a number. Accepts adds to its Quantity, and Bare shows it without the unit
#   Main, Format    how a table shows it
#   Help, Default   the parameter's help. A value with no Help is no parameter, and one with NoKey is not saved by name
#   Shown           the property's help, where its name does not say it all
#   Mandatory       New-Tower needs it
#   MayBeBlank      an empty cell means that it does not apply: on both cmdlets, or on 'New' alone
#   OfOneStructure  Import-Tower, which reads types, does not take it
#   NoSweep         Copy-Tower takes one, and no list
#   Import          the Help or Default that Import-Tower has instead
#   Position, NotEmpty, Completer, HasShortNames   more of the parameter's binding
#   Initial         the C# of its value where none is given
#   InResults       a result about the tower repeats it
#   Read, Write     the C# that reads it from the tower t, or gives t the value v, where that is not plain
#   Derived         the part works it out from something else
#
# ListedAfter and SweptAfter keep the released order of the parameters and of a sweep.
@{
    Parts      = @{
        Place    = 'What a tower is called, and where it stands on its line and on the map.'
        Rating   = 'The voltage and frequency of a tower''s line.'
        Outline  = 'The body of a tower, which gives its surge impedance.'
        Spans    = 'The spans that a tower holds.'
        Strings  = 'A tower''s strings, the air gaps round them, and what its arresters share.'
        Earthing = 'A tower''s footing, its soil and what is buried there.'
        Site     = 'The storms, ground, air and pollution round a tower.'
        Origin   = 'The survey that a tower was read from.'
        Wiring   = 'The conductors on a tower.'
    }
    Properties = @(
        @{
            Name = 'Name'; Part = 'Place'; Type = 'string'
            Main = $true
            Initial = '"Tower"'; Position = 0; NotEmpty = $true
            Import = @{ Help = 'The tower''s name.'; Default = 'that of the file or the geometry' }
            Help = 'The name by which results refer to the tower.'
            Default = 'Tower'
        }
        @{
            Name = 'Voltage'; Part = 'Rating'; Type = 'double'
            Unit = 'Kilovolt'; Limits = 1, 1200
            Main = $true; Mandatory = $true
            Help = 'The nominal voltage, rms between phases.'
        }
        @{
            Name = 'HighestVoltage'; Part = 'Rating'; Type = 'double'
            Unit = 'Kilovolt'; Limits = 1, 1300
            Read = 't.HighestVoltageIsAssumed ? null : t.HighestVoltage'; Write = 't.WithHighestVoltage(v)'
            Help = 'The highest system voltage, rms between phases.'
            Default = 'the next standard value, such as 245 for 230'
        }
        @{
            Name = 'Frequency'; Part = 'Rating'; Type = 'double?'
            Unit = 'Hertz'; Limits = 15, 400
            MayBeBlank = $true
            ListedAfter = 'Creepage'
            Help = 'The power frequency, for line constants and overvoltages.'
            Default = 'none: studies that need it take 50 and warn'
        }
        @{
            Name = 'Height'; Part = 'Outline'; Type = 'double'
            Unit = 'Metre'; Limits = 3, 400
            Main = $true; Mandatory = $true
            Import = @{ Default = 'that of the highest conductor' }
            Help = 'The height of the tower top.'
        }
        @{
            Name = 'Shape'; Part = 'Outline'; Type = 'TowerShape?'
            Main = $true; MayBeBlank = $true
            Help = 'The shape that gives the surge impedance.'
            Default = 'HFrame or Waist if their dimensions are given, else Cone'
        }
        @{
            Name = 'BaseWidth'; Part = 'Outline'; Type = 'double?'
            Unit = 'Metre'; Limits = 0.05, 100
            MayBeBlank = $true
            Help = 'The width at the ground. For an HFrame, the diameter of one pole.'
        }
        @{
            Name = 'PoleSpacing'; Part = 'Outline'; Type = 'double?'
            Unit = 'Metre'; Limits = 0.5, 60
            MayBeBlank = $true
            Help = 'The distance between the poles of an HFrame.'
        }
        @{
            Name = 'TopWidth'; Part = 'Outline'; Type = 'double?'
            Unit = 'Metre'; Limits = 0.05, 100
            MayBeBlank = $true
            Help = 'The width of a Waist tower at its top.'
        }
        @{
            Name = 'WaistWidth'; Part = 'Outline'; Type = 'double?'
            Unit = 'Metre'; Limits = 0.05, 100
            MayBeBlank = $true
            Help = 'The width of a Waist tower at its waist.'
        }
        @{
            Name = 'WaistHeight'; Part = 'Outline'; Type = 'double?'
            Unit = 'Metre'; Limits = 0.5, 400
            MayBeBlank = $true
            Help = 'The height of the waist.'
        }
        @{
            Name = 'SurgeImpedance'; Part = 'Outline'; Type = 'double?'
            Unit = 'Ohm'; Limits = 10, 1000
            MayBeBlank = $true
            Help = 'The tower''s surge impedance, in place of the one from its shape.'
            Shown = 'The impedance where it was given; null where it follows from the shape.'
        }
        @{
            Name = 'Span'; Part = 'Spans'; Type = 'double'
            Unit = 'Metre'; Limits = 10, 6000
            Main = $true; Mandatory = $true
            Help = 'The distance to the next tower.'
        }
        @{
            Name = 'InsulatorLength'; Part = 'Strings'; Type = 'double'
            Unit = 'Metre'; Limits = 0.1, 20
            Main = $true; MayBeBlank = 'New'
            Help = 'The arcing length of the insulator string.'
        }
        @{
            Name = 'DiscCount'; Part = 'Strings'; Type = 'int?'
            Unit = 'None'; Limits = 1, 130
            MayBeBlank = $true
            Help = 'The discs in a string. Without InsulatorLength or Insulator, each is 146 mm long.'
        }
        @{
            Name = 'Insulator'; Part = 'Strings'; Type = 'string?'
            Write = 't with { Insulator = Insulators.Named(v)?.Name }'; Completer = 'InsulatorCompleter'
            Help = 'A name from Get-Insulator. With DiscCount it gives the string''s length, creepage, weight and
                wind area.'
            Shown = 'Its name in the catalogue of Get-Insulator.'
        }
        @{
            Name = 'Creepage'; Part = 'Strings'; Type = 'double?'
            Unit = 'Millimetre'; Limits = 100, 100000
            MayBeBlank = $true
            Help = 'The creepage distance of the whole string. With InsulatorLength and no DiscCount it describes a
                composite.'
            Shown = 'Of the whole string, where it is known.'
        }
        @{
            Name = 'Cfo'; Part = 'Strings'; Type = 'double?'
            Unit = 'Kilovolt'; Limits = 0, 10000
            MayBeBlank = $true
            Write = 't with { Cfo = v == 0 ? null : v }'
            Help = 'The critical flashover voltage of the insulation at sea level, peak. Against lightning it stands
                for the string, as 560 kV to the metre; 0 takes it off.'
            Shown = 'The string''s critical flashover voltage at sea level, where it was given.'
        }
        @{
            Name = 'VString'; Part = 'Strings'; Type = 'bool'
            Help = 'The phases hang in V-strings, which do not swing.'
        }
        @{
            Name = 'CrossarmDistance'; Part = 'Strings'; Type = 'double?'
            Unit = 'Metre'; Limits = 0.05, 40
            MayBeBlank = $true
            Help = 'The air gap from the live parts at rest up to the crossarm.'
            Shown = 'From the live parts at rest up to the crossarm.'
        }
        @{
            Name = 'BodyDistance'; Part = 'Strings'; Type = 'double?'
            Unit = 'Metre'; Limits = 0.05, 40
            MayBeBlank = $true
            Help = 'The air gap from the live parts at rest sideways to the tower body.'
            Shown = 'From the live parts at rest sideways to the tower body.'
        }
        @{
            Name = 'FootingResistance'; Part = 'Earthing'; Type = 'double'
            Unit = 'Ohm'; Limits = 0, 10000
            Main = $true
            Read = 't.FootingIsCalculated ? null : t.FootingResistance'; Write = 't.WithMeasuredResistance(v)'
            SweptAfter = 'Span'
            Help = 'The footing''s measured resistance at low current.'
            Default = 'that of the plain foundation in the given soil'
        }
        @{
            Name = 'FootingIsCalculated'; Part = 'Earthing'; Type = 'bool'
            NoKey = $true
            Shown = 'Whether that resistance follows from the electrodes and the soil, and was not measured.'
        }
        @{
            Name = 'SoilResistivity'; Part = 'Earthing'; Type = 'double?'
            Unit = 'OhmMetre'; Limits = 0.1, 100000
            MayBeBlank = $true
            Help = 'The soil''s resistivity. Electrodes need it, and soil ionisation is modelled only when it is
                given.'
        }
        @{
            Name = 'DeepSoilResistivity'; Part = 'Earthing'; Type = 'double?'
            Unit = 'OhmMetre'; Limits = 0.1, 100000
            MayBeBlank = $true
            ListedAfter = 'Northing'; SweptAfter = 'Northing'
            Help = 'The resistivity of the soil under the top layer, which SoilResistivity then describes.'
            Shown = 'Under the top layer; null in uniform soil.'
        }
        @{
            Name = 'SoilDepth'; Part = 'Earthing'; Type = 'double?'
            Unit = 'Metre'; Limits = 0.1, 500
            MayBeBlank = $true
            ListedAfter = 'DeepSoilResistivity'; SweptAfter = 'DeepSoilResistivity'
            Help = 'The thickness of the top layer.'
            Shown = 'The thickness of the top layer.'
        }
        @{
            Name = 'GroundFlashDensity'; Part = 'Site'; Type = 'double?'
            Unit = 'FlashDensity'; Limits = 0, 200
            MayBeBlank = $true
            Help = 'The site''s measured flash density. It comes before ThunderDays.'
        }
        @{
            Name = 'ThunderDays'; Part = 'Site'; Type = 'double?'
            Unit = 'DaysPerYear'; Limits = 0, 366
            MayBeBlank = $true
            Help = 'The site''s keraunic level.'
        }
        @{
            Name = 'Terrain'; Part = 'Site'; Type = 'Terrain'
            Help = 'The ground along the span. Flat exposes conductors at their mean heights, Rolling at their
                heights on the tower, and Mountainous adds the lowest phase''s height to those.'
            Default = 'Flat'
        }
        @{
            Name = 'GroundSlope'; Part = 'Site'; Type = 'double'
            Unit = 'Degree'; Limits = -60, 60; Accepts = 'MayBeGrade = true'
            Help = 'The slope of the ground across the line. Positive rises towards +X, which exposes the −X side.'
            Default = '0'
        }
        @{
            Name = 'Altitude'; Part = 'Site'; Type = 'double'
            Unit = 'Metre'; Limits = -450, 6500
            Help = 'The site''s height above sea level. It weakens all insulation.'
            Default = '0'
        }
        @{
            Name = 'Esdd'; Part = 'Site'; Type = 'double?'
            Unit = 'MilligramPerSquareCentimetre'; Limits = 'Quantity.AboveZero', 10
            MayBeBlank = $true
            Help = 'The site''s equivalent salt deposit density.'
        }
        @{
            Name = 'Severity'; Part = 'Site'; Type = 'PollutionSeverity?'
            MayBeBlank = $true
            HasShortNames = $true
            Help = 'The site''s pollution class, by name or as a to e. A measured Esdd comes before it.'
            Shown = 'The site''s pollution class. A measured Esdd comes before it.'
        }
        @{
            Name = 'Line'; Part = 'Place'; Type = 'string?'
            OfOneStructure = $true; NoSweep = $true
            Help = 'The line that the tower stands in, for totals by line.'
        }
        @{
            Name = 'Section'; Part = 'Place'; Type = 'string?'
            OfOneStructure = $true; NoSweep = $true
            Help = 'The section of that line.'
        }
        @{
            Name = 'Station'; Part = 'Place'; Type = 'double?'
            Unit = 'Metre'; Limits = -1e6, 1e9
            MayBeBlank = $true; OfOneStructure = $true
            Help = 'The distance along the route.'
            Shown = 'The distance along the route.'
        }
        @{
            Name = 'Latitude'; Part = 'Place'; Type = 'double?'
            Unit = 'Degree'; Limits = -90, 90; Accepts = 'Hemispheres = ("N", "S")'
            Format = '0.######'; MayBeBlank = $true; OfOneStructure = $true
            Help = 'North of the equator on WGS 84: decimal, or as 10°30''15"N.'
        }
        @{
            Name = 'Longitude'; Part = 'Place'; Type = 'double?'
            Unit = 'Degree'; Limits = -180, 180; Accepts = 'Hemispheres = ("EL", "WO")'
            Format = '0.######'; MayBeBlank = $true; OfOneStructure = $true
            Help = 'East of Greenwich, written like Latitude.'
        }
        @{
            Name = 'Easting'; Part = 'Place'; Type = 'double?'
            Unit = 'Metre'; Limits = -1e8, 1e8
            MayBeBlank = $true; OfOneStructure = $true
            Help = 'East on a map grid, such as UTM.'
        }
        @{
            Name = 'Northing'; Part = 'Place'; Type = 'double?'
            Unit = 'Metre'; Limits = -1e8, 1e8
            MayBeBlank = $true; OfOneStructure = $true
            Help = 'North on that grid.'
        }
        @{
            Name = 'Survey'; Part = 'Origin'; Type = 'string?'
            Shown = 'The file that Import-Line read it from.'
        }
        @{
            Name = 'SurveySize'; Part = 'Origin'; Type = 'int?'
            Unit = 'None'; Limits = 1, 1e6
            Shown = 'The structures in that file, good or bad, so that a total can tell when some are missing.'
        }
        @{
            Name = 'SurveyPosition'; Part = 'Origin'; Type = 'int?'
            Unit = 'None'; Limits = 1, 1e6
            Shown = 'Which of them it is, from 1.'
        }
        @{
            Name = 'SurveyShare'; Part = 'Spans'; Type = 'double?'
            Unit = 'Fraction'; Limits = 0.5, 601; InResults = $true; Bare = $true
            Shown = 'The line that it stands for in a total, over its Span. A span is shared by the structures at its
                ends.'
        }
        @{
            Name = 'SurveyWarnings'; Part = 'Origin'; Type = 'string?'
            Derived = $true
            Shown = 'The warnings from reading it, each after its id. They go on into totals, work lists and reports.'
        }
        @{
            Name = 'BackSpan'; Part = 'Spans'; Type = 'double?'
            Unit = 'Metre'; Limits = 10, 6000
            MayBeBlank = $true; OfOneStructure = $true; InResults = $true
            Help = 'The distance to the tower before. A study that knows one span takes the mean of the two.'
            Default = 'Span'
            Shown = 'The span behind it; null where that is the same as Span.'
        }
        @{
            Name = 'DesignEsdd'; Part = 'Site'; Type = 'double?'
            Unit = 'MilligramPerSquareCentimetre'; Limits = 'Quantity.AboveZero', 10
            MayBeBlank = $true
            Help = 'The worst salt deposit of a campaign of readings, in place of Esdd. 2 % of the wettings exceed it.'
        }
        @{
            Name = 'Nsdd'; Part = 'Site'; Type = 'double?'
            Unit = 'MilligramPerSquareCentimetre'; Limits = 0, 50
            MayBeBlank = $true
            Help = 'The site''s non-soluble deposit density, or dust.'
        }
        @{
            Name = 'DepositRate'; Part = 'Site'; Type = 'double?'
            Unit = 'DepositPerMonth'; Limits = 0, 5
            MayBeBlank = $true
            Help = 'How fast salt builds up. Esdd is then the deposit just after a wash or a heavy rain.'
        }
        @{
            Name = 'WashingInterval'; Part = 'Site'; Type = 'double?'
            Unit = 'Month'; Limits = 0.1, 120
            MayBeBlank = $true
            Help = 'The time from one wash or heavy rain to the next, such as the length of the dry season.'
        }
        @{
            Name = 'EsddLogDeviation'; Part = 'Site'; Type = 'double?'
            Unit = 'None'; Limits = 0, 3; Bare = $true
            MayBeBlank = $true
            Help = 'The standard deviation of ln Esdd, which makes the site''s deposit lognormal.'
        }
        @{
            Name = 'ArresterChargeRating'; Part = 'Strings'; Type = 'double?'
            Unit = 'Coulomb'; Limits = 0.01, 50
            MayBeBlank = $true; InResults = $true
            Help = 'The charge that each of the tower''s arresters can pass again and again, Qrs on its datasheet.'
            Default = 'that of the usual class for the voltage, with a warning'
        }
        @{
            Name = 'ArresterLead'; Part = 'Strings'; Type = 'double?'
            Unit = 'Metre'; Limits = 0, 30
            MayBeBlank = $true; InResults = $true
            Help = 'The length of both leads of each arrester together.'
            Default = '0'
        }
        @{
            Name = 'ArresterGap'; Part = 'Strings'; Type = 'double?'
            Unit = 'Kilovolt'; Limits = 0, 10000
            MayBeBlank = $true; InResults = $true
            Write = 't with { ArresterGap = v == 0 ? null : v }'
            Help = 'The crest voltage at which a gap in series with each arrester sparks over; 0 takes the gap off.'
            Default = 'none: the arresters are gapless'
        }
        @{
            Name = 'GroundProfile'; Part = 'Site'; Type = 'string?'
            Write = 't with { GroundProfile = RealGround.Checked(v) }'
            Shown = 'The ground across its spans, as Import-Line cut it from an elevation grid.'
        }
        @{
            Name = 'Conductors'; Part = 'Wiring'; Type = 'ValueList<Conductor>'
            NoKey = $true
        }
        @{
            Name = 'Electrodes'; Part = 'Earthing'; Type = 'ValueList<Electrode>'
            NoKey = $true
        }
        @{
            Name = 'TreeRows'; Part = 'Site'; Type = 'ValueList<TreeRow>'
            NoKey = $true
        }
    )
}
