# The pairs of an input and a study that do not matter to each other, and why.
@{
    Groups     = @{
        Lightning  = 'Ieee1243', 'TwoPoint', 'RedBook', 'Cigre', 'Transient', 'AttractionArea', 'MonteCarlo',
        'Ieee1410', 'Footing for a target', 'Work list'
        Pollution  = 'Pollution risk', 'String by class', 'String by risk'
        Electrical = 'Line constants', 'Open line', 'Closing'
        Gaps       = 'Switching risk', 'Clearances'
        Wind       = 'Design wind', 'Swing'
    }
    Values     = @(
        @{
            Inputs  = 'Tower.Shape', 'Tower.BaseWidth', 'Tower.PoleSpacing', 'Tower.TopWidth', 'Tower.WaistWidth',
            'Tower.WaistHeight', 'Tower.SurgeImpedance', 'Tower.Height', 'Tower.FootingResistance'
            Studies = 'Pollution', 'Electrical', 'Gaps', 'Wind'
            Because = 'The body and its footing carry only lightning current. The conductors have their own heights.'
        }
        @{
            Inputs  = 'Tower.GroundFlashDensity', 'Tower.ThunderDays', 'Tower.Terrain', 'Tower.GroundSlope',
            'Tower.GroundProfile'
            Studies = 'Pollution', 'Electrical', 'Gaps', 'Wind', 'Surge'
            Because = 'They set how often and where lightning strikes. The wind has its own TerrainFactor.'
        }
        @{
            Inputs  = 'Tower.Frequency', 'Conductors.Resistance', 'Conductors.Gmr'
            Studies = 'Lightning', 'Surge', 'Pollution', 'Gaps', 'Wind', 'Coordination'
            Because = 'They matter only to the flow of current at power frequency.'
        }
        @{
            Inputs  = 'Tower.SoilResistivity', 'Tower.DeepSoilResistivity', 'Tower.SoilDepth'
            Studies = 'Pollution', 'Gaps', 'Wind', 'Open line'
            Because = 'No current flows in the soil.'
        }
        @{
            Inputs  = 'Tower.SoilDepth'
            Studies = 'Electrical'
            Because = 'The earth return at power frequency runs hundreds of metres down, in the deep layer.'
        }
        @{
            Inputs  = 'Electrodes.Shape', 'Electrodes.Count', 'Electrodes.Length', 'Electrodes.Spacing',
            'Electrodes.Depth', 'Electrodes.Diameter', 'Electrodes.X', 'Electrodes.Y', 'Electrodes.ToX',
            'Electrodes.ToY', 'Electrodes.ToDepth'
            Studies = 'Pollution', 'Electrical', 'Gaps', 'Wind'
            Because = 'The electrodes carry only lightning current.'
        }
        @{
            Inputs  = 'TreeRows.X', 'TreeRows.Height'
            Studies = 'Pollution', 'Electrical', 'Gaps', 'Wind', 'Surge'
            Because = 'Trees set where lightning strikes. Their clearance to the line is not checked.'
        }
        @{
            Inputs  = 'TreeRows.X', 'TreeRows.Height'
            Studies = 'TwoPoint', 'RedBook', 'AttractionArea'
            Because = 'The method leaves all trees out, and warns of that.'
        }
        @{
            Inputs  = 'Conductors.ArresterCurve', 'Tower.ArresterLead', 'Conductors.ArresterLead'
            Studies = 'Ieee1243', 'TwoPoint', 'RedBook', 'Cigre', 'Footing for a target', 'Work list', 'Coordination',
            'Closing'
            Because = 'The study leaves the arresters on towers out, and warns of that.'
        }
        @{
            Inputs  = 'Tower.Esdd', 'Tower.Severity', 'Tower.Creepage', 'Conductors.Creepage', 'Tower.DesignEsdd',
            'Tower.Nsdd', 'Tower.DepositRate', 'Tower.WashingInterval', 'Tower.EsddLogDeviation'
            Studies = 'Lightning', 'Surge', 'Electrical', 'Gaps', 'Wind'
            Because = 'A deposit, and the creepage that it lies on, matter only to a wet string at operating voltage.'
        }
        @{
            Inputs  = 'Conductors.Weight'
            Studies = 'Lightning', 'Surge', 'Pollution', 'Electrical', 'Gaps', 'Design wind'
            Because = 'The sag is given, so the weight matters only to the swing.'
        }
        @{
            Inputs  = 'Tower.HighestVoltage'
            Studies = 'Lightning', 'Surge'
            Because = 'A stroke meets the nominal voltage, not the highest.'
        }
        @{
            Inputs  = 'Tower.Voltage', 'Conductors.Voltage'
            Studies = 'AttractionArea'
            Because = 'The method as published adds no power-frequency voltage.'
        }
        @{
            Inputs  = 'Tower.Voltage', 'Tower.HighestVoltage', 'Conductors.Voltage'
            Studies = 'Line constants', 'Wind'
            Because = 'The answer is the same at any voltage.'
        }
        @{
            Inputs  = 'Tower.FootingResistance', 'Tower.DeepSoilResistivity', 'Tower.SoilDepth'
            Studies = 'Footing for a target'
            Because = 'The resistance of the footing is the answer.'
        }
        @{
            Inputs  = 'Tower.InsulatorLength', 'Tower.DiscCount', 'Conductors.InsulatorLength', 'Conductors.DiscCount'
            Studies = 'String by class', 'String by risk'
            Because = 'It is the answer.'
        }
        @{
            Inputs  = 'Tower.InsulatorLength', 'Tower.DiscCount', 'Tower.Cfo', 'Tower.VString',
            'Tower.CrossarmDistance', 'Tower.BodyDistance', 'Tower.Altitude', 'Tower.Span', 'Tower.Insulator',
            'Tower.BackSpan', 'Conductors.Insulator'
            Studies = 'Electrical', 'Design wind'
            Because = 'The answer is a stress, which does not depend on the insulation or on the number of towers.'
        }
        @{
            Inputs  = 'Tower.Cfo'
            Studies = 'Pollution', 'Switching risk', 'Swing'
            Because = 'It is a strength against lightning only.'
        }
        @{
            Inputs  = 'Tower.CrossarmDistance', 'Tower.BodyDistance', 'Conductors.CrossarmDistance',
            'Conductors.BodyDistance'
            Studies = 'Pollution', 'Wind'
            Because = 'Neither the deposit on a string nor the wind on it depends on the air round it.'
        }
        @{
            Inputs  = 'Tower.VString', 'Tower.CrossarmDistance', 'Tower.BodyDistance', 'Conductors.CrossarmDistance',
            'Conductors.BodyDistance', 'Conductors.ShieldWire'
            Studies = 'Clearances'
            Because = 'It gives the gaps that are needed. The coordination check compares them with those that are there.'
        }
        @{
            Inputs  = 'Tower.VString'
            Studies = 'Lightning', 'Surge', 'Switching risk'
            Because = 'The strings are at rest. The coordination check swings them.'
        }
        @{
            Inputs  = 'Tower.VString', 'Tower.Span', 'Tower.BackSpan'
            Studies = 'String by class'
            Because = 'The creepage of a class depends on the voltage alone.'
        }
        @{
            Inputs  = 'Conductors.ShieldWire', 'Conductors.Circuit', 'Conductors.X', 'Conductors.Y',
            'Conductors.Diameter', 'Conductors.Sag', 'Conductors.BundleCount', 'Conductors.BundleSpacing'
            Studies = 'Pollution', 'Gaps'
            Because = 'The insulation of a phase does not depend on where it hangs or on its wire.'
        }
        @{
            Inputs  = 'Conductors.ShieldWire', 'Conductors.Circuit', 'Conductors.X', 'Conductors.Y',
            'Conductors.Diameter', 'Conductors.Sag', 'Conductors.BundleCount', 'Conductors.BundleSpacing',
            'Conductors.InsulatorLength', 'Conductors.DiscCount', 'Conductors.Insulator'
            Studies = 'Wind'
            Because = 'The wind is that at the top phase, and each string swings by its own wire and span.'
        }
        @{
            Inputs  = 'Conductors.Circuit', 'Conductors.Diameter', 'Conductors.BundleCount',
            'Conductors.BundleSpacing'
            Studies = 'Surge'
            Because = 'A phase that is not struck carries no current until its string fails.'
        }
        @{
            Inputs  = 'Conductors.Phase'
            Studies = 'Pollution', 'Electrical', 'Gaps', 'Wind', 'AttractionArea', 'Cigre'
            Because = 'Each phase is taken at the same voltage.'
        }
        @{
            Inputs  = 'Conductors.Arrester', 'Conductors.ArresterCurve', 'Tower.ArresterLead', 'Tower.ArresterGap',
            'Conductors.ArresterLead', 'Conductors.ArresterGap'
            Studies = 'Pollution', 'Gaps', 'Wind', 'Line constants', 'Open line'
            Because = 'An arrester does not conduct at power frequency, and a given Ue2 already includes it.'
        }
        @{
            Inputs  = 'Tower.ArresterGap', 'Conductors.ArresterGap'
            Studies = 'Closing'
            Because = 'The study leaves the arresters on towers out, and warns of that.'
        }
        @{
            Inputs  = 'Tower.ArresterChargeRating', 'Conductors.ArresterChargeRating'
            Studies = 'Lightning', 'Surge', 'Pollution', 'Electrical', 'Gaps', 'Wind', 'Coordination'
            Because = 'It sets only the overloads, which -ArresterDuty gives.'
        }
        @{
            Inputs  = 'Substation.Altitude', 'Substation.Voltage', 'Substation.HighestVoltage', 'Equipment.Node',
            'Equipment.Insulation', 'Equipment.Capacitance', 'Equipment.Arrester', 'Equipment.ArresterCurve',
            'Equipment.LeadLength', 'Buses.From', 'Buses.To', 'Buses.Length', 'Buses.SurgeImpedance', 'Buses.Velocity',
            'IncomingLines.Node', 'IncomingLines.SurgeImpedance', 'IncomingLines.Cfo', 'IncomingLines.OutageRate',
            'IncomingLines.Span', 'IncomingLines.BundleCount', 'IncomingLines.LineKind', 'IncomingLines.HighestVoltage',
            'IncomingLines.Unshielded'
            Studies = 'Yard risk', 'Rolling sphere', 'Fixed angles'
            Because = 'They describe the circuit. A direct stroke is judged by its place and current, and the Bil.'
        }
        @{
            Inputs  = 'Substation.GroundFlashDensity', 'Substation.ThunderDays', 'Equipment.X', 'Equipment.Y',
            'Equipment.Length', 'Equipment.Width', 'Equipment.Height', 'Equipment.Angle', 'Equipment.SurgeImpedance',
            'Equipment.CriticalCurrent', 'Masts.X', 'Masts.Y', 'Masts.Height', 'ShieldWires.FromX', 'ShieldWires.FromY',
            'ShieldWires.ToX', 'ShieldWires.ToY', 'ShieldWires.Height', 'ShieldWires.ToHeight', 'ShieldWires.Sag',
            'Obstacles.X', 'Obstacles.Y', 'Obstacles.Length', 'Obstacles.Width', 'Obstacles.Angle', 'Obstacles.Height'
            Studies = 'Incoming surges'
            Because = 'They set the direct strokes. Each bus and line has had its own length and rate since it was added.'
        }
        @{
            Inputs  = 'Substation.GroundFlashDensity', 'Substation.ThunderDays'
            Studies = 'Rolling sphere', 'Fixed angles'
            Because = 'The checks are geometry, however many strokes there are.'
        }
        @{
            Inputs  = 'Masts.New', 'ShieldWires.New'
            Studies = 'Yard risk', 'Rolling sphere', 'Fixed angles', 'Incoming surges'
            Because = 'It is for the drawings. A study takes the yard as it will be built.'
        }
        @{
            Inputs  = 'Equipment.Bil', 'Equipment.SurgeImpedance', 'Equipment.CriticalCurrent'
            Studies = 'Fixed angles'
            Because = 'Fixed angles take no account of the current.'
        }
    )
    Parameters = @(
        @{
            Inputs  = 'ArresterDuty'
            Studies = 'Arrester duty'
            Because = 'It is given already.'
        }
        @{
            Inputs  = 'NoCorona', 'SpanVelocity', 'Duration', 'Flashover', 'TowerModel'
            Studies = 'Induced surge'
            Because = 'These are its own defaults, or matter only to a stroke that flashes over.'
        }
        @{
            Inputs  = 'Circuit'
            Studies = 'Arrester'
            Because = 'The circuits have one voltage.'
        }
        @{
            Inputs  = 'ClassEdition'
            Studies = 'String by class', 'String by risk', 'Coordination'
            Because = 'The editions differ only in the creepage of a class, for wide insulators and above 1000 m.'
        }
        @{
            Inputs  = 'SlantedLeaders'
            Studies = 'MonteCarlo', 'Perfect shielding'
            Because = 'MonteCarlo always draws slanted leaders, and on level ground a closed arc is closed to them all.'
        }
        @{
            Inputs  = 'DiscSpacing'
            Studies = 'Pollution risk'
            Because = 'The strength of discs follows their creepage. Their spacing only limits how much of it counts.'
        }
        @{
            Inputs  = 'WettingsPerYear'
            Studies = 'String by risk'
            Because = 'The target is a risk per wetting. The wettings give the string its outage rate.'
        }
        @{
            Inputs  = 'Gap', 'GapFactor'
            Studies = 'Clearances at power frequency'
            Because = 'At power frequency the shape of a gap matters only above 3 m.'
        }
        @{
            Inputs  = 'Frequency'
            Studies = 'Earth fault'
            Because = 'The ratios of the impedances are given.'
        }
        @{
            Inputs  = 'FootingDistribution', 'CurrentDistribution', 'GroundFlashDensity', 'ThunderDays', 'Model'
            Studies = 'Perfect shielding'
            Because = 'It is geometry, however many strokes there are and whatever the footing.'
        }
        @{
            Inputs  = 'GroundFactor'
            Studies = 'Masts'
            Because = 'It matters only where the sphere rests on the ground, and in this yard it rests on the masts.'
        }
        @{
            Inputs  = 'Standard'
            Studies = 'Masts'
            Because = 'It sets the sphere, and in this yard both spheres need the same masts of those offered.'
        }
        @{
            Inputs  = 'Duration'
            Studies = 'Surge'
            Because = 'The volt-time curve ends at 16 µs. A longer run matters to a leader and to an arrester.'
        }
    )
}
