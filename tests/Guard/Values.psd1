# Every value of a tower, a conductor and a yard, with a change that a study should feel if the value bears on it.
# From is laid over the subject first, where the value needs a setting of its own; To is the changed value.
# Adds gives the tower more conductors, and Beside has those of another change there both before and after.
# Wire is the new end of the BuriedWire, and Fitted puts arresters on the phases first.
# Depth lowers the real ground under the span.
@{
    Subjects = @{
        Tower       = @{
            Voltage = 230; Frequency = 60; Height = 34; BaseWidth = 6; Span = 300; DiscCount = 15
            CrossarmDistance = 2.4; BodyDistance = 3.4; FootingResistance = 25; GroundFlashDensity = 4; Esdd = 0.08
            Altitude = 800
        }
        Phases      = @{
            Phase = 'A', 'B', 'C'; X = -5.5, 5.8, -6; Y = 28, 24, 20; Diameter = 28; Sag = 7
            Resistance = 0.07; Weight = 1.6
        }
        Wire        = @{ ShieldWire = $true; X = 0; Y = 34; Diameter = 10; Sag = 5; Resistance = 3 }
        Electrodes  = @{ Shape = 'Counterpoise'; Count = 4; Length = 25; Spacing = 20 }
        BuriedWire  = @{ Shape = 'Wire'; From = 3, 3, 0.6; To = 15, 3, 0.6 }
        TreeRows    = @{ X = -16; Height = 22 }
        Substation  = @{ GroundFlashDensity = 4; Voltage = 138 }
        Equipment   = @{ X = 0; Y = 3; Length = 30; Width = 16; Height = 9; Bil = 650; Node = 'Far' }
        Entrance    = @{ Name = 'Near'; X = -13; Y = 0; Length = 0.5; Width = 0.5; Height = 0.5; Arrester = 120 }
        Buses       = @{ From = 'Near', 'Middle'; To = 'Middle', 'Far'; Length = 20 }
        IncomingLines = @{ Node = 'Near', 'Middle'; SurgeImpedance = 400; Cfo = 900; OutageRate = 5; Span = 200 }
        Masts       = @{ X = -14; Y = 0; Height = 15 }
        ShieldWires = @{ FromX = 8; FromY = -25; ToX = 9; ToY = 25; Height = 14; Sag = 1 }
        Obstacles   = @{ X = 0; Y = 14; Length = 30; Width = 6; Height = 14 }
    }
    Labels   = 'Name', 'Line', 'Section', 'Station', 'Survey', 'SurveySize', 'SurveyPosition', 'SurveyShare',
    'SurveyWarnings', 'Latitude', 'Longitude', 'Easting', 'Northing', 'Wire', 'Assumed'
    Changes  = @{
        Tower       = @{
            Voltage            = @{ To = 161 }
            HighestVoltage     = @{ To = 300 }
            Frequency          = @{ To = 50 }
            Height             = @{ To = 49 }
            Shape              = @{ From = @{ BaseWidth = 0.3; FootingResistance = 10 }; To = 'Cylinder' }
            BaseWidth          = @{ To = 3 }
            PoleSpacing        = @{ From = @{ BaseWidth = 0.5; PoleSpacing = 0.5; FootingResistance = 10 }; To = 6 }
            TopWidth           = @{ From = @{ TopWidth = 2; WaistWidth = 2; WaistHeight = 18 }; To = 5 }
            WaistWidth         = @{ From = @{ TopWidth = 2; WaistWidth = 2; WaistHeight = 18 }; To = 4 }
            WaistHeight        = @{ From = @{ TopWidth = 2; WaistWidth = 2; WaistHeight = 18 }; To = 8 }
            SurgeImpedance     = @{ To = 250 }
            Span               = @{ To = 180 }
            BackSpan           = @{ To = 90 }
            FootingResistance  = @{ To = 50 }
            InsulatorLength    = @{ From = @{ DiscCount = $null; InsulatorLength = 2.19 }; To = 1.6 }
            DiscCount          = @{ To = 11 }
            Insulator          = @{ From = @{ Insulator = 'U160BS' }; To = 'U70BS' }
            Creepage           = @{ From = @{ Creepage = 4400 }; To = 6600 }
            Severity           = @{ From = @{ Esdd = $null; Severity = 'Light' }; To = 'Heavy' }
            Cfo                = @{ To = 900 }
            VString            = @{ To = $true }
            CrossarmDistance   = @{ To = 1.8 }
            BodyDistance       = @{ To = 1.8 }
            SoilResistivity    = @{ To = 900 }
            DeepSoilResistivity = @{
                From = @{ SoilResistivity = 900; DeepSoilResistivity = 300; SoilDepth = 2; FootingResistance = $null }
                To   = 900
            }
            SoilDepth          = @{
                From = @{ SoilResistivity = 900; DeepSoilResistivity = 300; SoilDepth = 2; FootingResistance = $null }
                To   = 9
            }
            GroundFlashDensity = @{ To = 9 }
            ThunderDays        = @{ From = @{ GroundFlashDensity = $null; ThunderDays = 30 }; To = 70 }
            Terrain            = @{ To = 'Mountainous' }
            GroundSlope        = @{ To = 20 }
            GroundProfile      = @{ Depth = 30 }
            Altitude           = @{ To = 2500 }
            Esdd               = @{ To = 0.35 }
            DesignEsdd         = @{ From = @{ Esdd = $null; DesignEsdd = 0.1 }; To = 0.7 }
            Nsdd               = @{ To = 2 }
            EsddLogDeviation   = @{ To = 0.7 }
            DepositRate        = @{ From = @{ DepositRate = 0.01; WashingInterval = 6 }; To = 0.06 }
            ArresterChargeRating = @{ Fitted = $true; To = 0.2 }
            ArresterLead       = @{ Fitted = $true; To = 30 }
            ArresterGap        = @{ Fitted = $true; To = 2500 }
            WashingInterval    = @{ From = @{ DepositRate = 0.03; WashingInterval = 2 }; To = 12 }
        }
        Conductors  = @{
            ShieldWire       = @{ Adds = @{ ShieldWire = $true; X = -5.5; Y = 29.2; Diameter = 10; Sag = 7 } }
            Phase            = @{ From = @{ Circuit = 1 }; To = 'C', 'B', 'A'; Beside = 'Circuit' }
            Circuit          = @{
                Adds = @{
                    Phase = 'A', 'B', 'C'; Circuit = 2; X = 5.5, -5.8, 6; Y = 28, 24, 20; Diameter = 28; Sag = 7
                    Weight = 1; Resistance = 0.07
                }
            }
            X                = @{ To = -7.5, 7.8, -8 }
            Y                = @{ To = 25, 21, 17 }
            Diameter         = @{ To = 18 }
            Sag              = @{ To = 10 }
            BundleCount      = @{ From = @{ BundleCount = 2; BundleSpacing = 400 }; To = 4 }
            BundleSpacing    = @{ From = @{ BundleCount = 2; BundleSpacing = 400 }; To = 200 }
            Voltage          = @{ To = 138 }
            InsulatorLength  = @{ To = 1.6 }
            DiscCount        = @{ To = 11 }
            Insulator        = @{ From = @{ Insulator = 'U160BS' }; To = 'U70BS' }
            Creepage         = @{ From = @{ Creepage = 4400 }; To = 6600 }
            CrossarmDistance = @{ To = 1.8 }
            BodyDistance     = @{ To = 1.8 }
            Resistance       = @{ To = 0.3 }
            Gmr              = @{ To = 5 }
            Weight           = @{ To = 0.8 }
            Arrester         = @{ To = 192 }
            ArresterChargeRating = @{ From = @{ Arrester = 192 }; To = 0.2 }
            ArresterLead     = @{ From = @{ Arrester = 192 }; To = 30 }
            ArresterGap      = @{ From = @{ Arrester = 192 }; To = 2500 }
            ArresterCurve    = @{ From = @{ Arrester = 192 }; To = @{ 1 = 700; 10 = 1100; 40 = 2600 } }
        }
        Electrodes  = @{
            Shape    = @{ From = @{ Count = $null; Spacing = $null }; To = 'Rod' }
            Count    = @{ To = 2 }
            Length   = @{ To = 12 }
            Spacing  = @{ To = 8 }
            Depth    = @{ To = 2 }
            Diameter = @{ To = 40 }
            X        = @{ From = @{ Shape = 'Rod'; Count = $null; Spacing = $null; X = 5; Y = 5 }; To = 20 }
            Y        = @{ From = @{ Shape = 'Rod'; Count = $null; Spacing = $null; X = 5; Y = 5 }; To = 20 }
            ToX      = @{ Wire = 30, 3, 0.6 }
            ToY      = @{ Wire = 15, 25, 0.6 }
            ToDepth  = @{ Wire = 15, 3, 12 }
        }
        TreeRows    = @{ X = @{ To = 45 }; Height = @{ To = 30 } }
        Substation  = @{
            GroundFlashDensity = @{ To = 9 }
            ThunderDays        = @{ From = @{ GroundFlashDensity = $null; ThunderDays = 30 }; To = 70 }
            Altitude           = @{ To = 2000 }
            Voltage            = @{ To = 115 }
            HighestVoltage     = @{ To = 170 }
        }
        Buses       = @{
            From           = @{ To = 'Near', 'Near' }
            To             = @{ To = 'Far', 'Far' }
            Length         = @{ To = 45 }
            SurgeImpedance = @{ To = 60 }
            Velocity       = @{ To = 0.5 }
        }
        IncomingLines = @{
            Node           = @{ To = 'Near', 'Far' }
            SurgeImpedance = @{ To = 280 }
            Cfo            = @{ To = 600 }
            OutageRate     = @{ To = 0.5 }
            Span           = @{ To = 400 }
            BundleCount    = @{ To = 2 }
            LineKind       = @{ To = 'Wood' }
            HighestVoltage = @{ To = 170 }
            Unshielded     = @{ To = $true }
        }
        Equipment   = @{
            Node            = @{ To = 'Middle' }
            Insulation      = @{ To = 'Internal' }
            Capacitance     = @{ To = 4 }
            Arrester        = @{ To = 120 }
            ArresterCurve   = @{ From = @{ Arrester = 120 }; To = @{ 1 = 300; 10 = 400 } }
            LeadLength      = @{ From = @{ Arrester = 120 }; To = 8 }
            X               = @{ To = -9 }
            Y               = @{ To = 9 }
            Length          = @{ To = 70 }
            Width           = @{ To = 30 }
            Height          = @{ To = 12 }
            Angle           = @{ To = 40 }
            Bil             = @{ To = 350 }
            SurgeImpedance  = @{ To = 500 }
            CriticalCurrent = @{ From = @{ Bil = $null; CriticalCurrent = 5 }; To = 2.5 }
        }
        Masts       = @{ X = @{ To = -30 }; Y = @{ To = 12 }; Height = @{ To = 5 }; New = @{ To = $true } }
        ShieldWires = @{
            FromX    = @{ To = 30 }
            FromY    = @{ To = 10 }
            ToX      = @{ To = 30 }
            ToY      = @{ To = -10 }
            Height   = @{ To = 11 }
            ToHeight = @{ To = 10.5 }
            Sag      = @{ To = 4 }
            New      = @{ To = $true }
        }
        Obstacles   = @{
            X      = @{ To = 40 }
            Y      = @{ To = 40 }
            Length = @{ To = 2 }
            Width  = @{ To = 1 }
            Angle  = @{ To = 70 }
            Height = @{ To = 5 }
        }
    }
}
