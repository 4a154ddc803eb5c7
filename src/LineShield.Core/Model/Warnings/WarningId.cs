namespace LineShield.Model;

/// <summary>
/// The stable ids of warnings. Scripts match on the names, so none is ever renamed. The build writes
/// docs/warnings.md from these comments.
/// </summary>
internal enum WarningId
{
    // Piped rows and parameters

    /// <summary>A piped row has a setting that the cmdlet takes only as a parameter.</summary>
    PipedSettingNotUsed,

    /// <summary>A piped column holds several, because the file was read with the wrong delimiter.</summary>
    PipedColumnNotSplit,

    /// <summary>A piped column is not used.</summary>
    PipedColumnNotUsed,

    /// <summary>A parameter was given that the chosen method or mode does not use.</summary>
    ParameterNotUsed,

    // Files

    /// <summary>A text file is not Unicode, and was read as Windows-1252.</summary>
    EncodingAssumed,

    /// <summary>Rows of a table were left out as totals or notes.</summary>
    RowsLeftOut,

    /// <summary>A workbook has tables on several sheets, and the first was read.</summary>
    SeveralSheets,

    /// <summary>A column of a file is not used, and its header is close to a known one.</summary>
    ColumnLooksMisspelt,

    /// <summary>Some columns of a file are not used.</summary>
    ColumnsNotUsed,

    /// <summary>A file gives no sag, so none was taken.</summary>
    SagAssumed,

    /// <summary>A survey has no values, so every structure is a copy of its type.</summary>
    SurveyHasOnlyNames,

    /// <summary>A survey has no footing resistances, so the type's is used.</summary>
    SurveyHasNoFooting,

    /// <summary>Two rows of a survey have the same name.</summary>
    StructureNameRepeated,

    /// <summary>Empty cells of a survey took the type's values.</summary>
    EmptyCellsFromType,

    /// <summary>Conductors of an OpenDSS geometry that lie close together were taken as a bundle.</summary>
    BundlesAssumed,

    // Towers

    /// <summary>A copy's new string does not apply to phases that have their own.</summary>
    OwnStringKept,

    /// <summary>A copy's new voltage does not apply to circuits that have their own.</summary>
    OwnVoltageKept,

    /// <summary>The tower's surge impedance is given, so a change to its widths has no effect.</summary>
    WidthsNotUsed,

    /// <summary>The tower is much higher than its conductors, which suggests mixed units.</summary>
    TowerHeightSuspect,

    /// <summary>The tower's circuits differ, and the answer is for one of them or for one given voltage.</summary>
    CircuitsTakenAlike,

    /// <summary>The tower's Cfo is given, so a change to its string has no effect on lightning.</summary>
    CfoKept,

    /// <summary>A string is too long or too short for the gaps that were given with it.</summary>
    StringFitDoubtful,

    /// <summary>A string is longer than the gap to the steel seems to be, and that gap was not given.</summary>
    GapMayGovern,

    /// <summary>A longer string was not proposed, because the tower has no room for it.</summary>
    StringHasNoRoom,

    /// <summary>Neither the tower nor the call gives the power frequency, so 50 Hz was taken.</summary>
    FrequencyAssumed,

    // Lightning

    /// <summary>The method cannot use the soil's resistivity, so its rate is on the high side.</summary>
    IonisationNotModelled,

    /// <summary>The method cannot use arresters, so its answer is that of the tower without them.</summary>
    ArrestersNotModelled,

    /// <summary>No shield wire is above the phases, so the split between the two kinds of flashover is rough.</summary>
    NoShieldWireAbove,

    /// <summary>The hand method of shielding does not apply to the tower, so the electrogeometric model was used.</summary>
    HandShieldingReplaced,

    /// <summary>A phase is exposed that the hand method of shielding does not look at.</summary>
    InnerPhaseExposed,

    /// <summary>The tower is higher than the two-point formulas allow.</summary>
    TowerTooTallForTwoPoint,

    /// <summary>The span is shorter than the two-point formulas allow.</summary>
    SpanTooShortForTwoPoint,

    /// <summary>One of the two points gave a negative stress and was left out, so the rate may be too low.</summary>
    TwoPointStressNegative,

    /// <summary>The two-point formulas may be more than 40 % from the simulation on this tower.</summary>
    TwoPointFarOff,

    /// <summary>Most strokes flash over, so the rule that only 60 % of them count no longer holds.</summary>
    TowerShareTooLow,

    /// <summary>
    /// Vertical leaders miss part of the exposure on a slope, so the shielding failures may be too few.
    /// </summary>
    SlopeUnderstated,

    /// <summary>The method changes a factor or a formula near this design, so its rate jumps there.</summary>
    MethodHasStep,

    /// <summary>The footing is too high for the CIGRE fit on this span, so the rate is too low.</summary>
    CigreFitOutOfRange,

    /// <summary>The string that meets the lightning target is shorter than the present one.</summary>
    ShorterStringSuffices,

    /// <summary>The target is met as the tower stands, so nothing was changed.</summary>
    TargetAlreadyMet,

    // Pollution

    /// <summary>The deposit is outside the range that the strength model covers.</summary>
    DepositOutOfRange,

    /// <summary>
    /// A tested flashover voltage does not change with the deposit, so the deposit's spread is not used.
    /// </summary>
    DepositSpreadNotUsed,

    /// <summary>There is no outage rate, because the length of the line is not known.</summary>
    OutageRateNeedsLength,

    /// <summary>The string's creepage is not known, so its discs were taken to be standard ones.</summary>
    CreepageAssumed,

    /// <summary>The creepage is over four times the arcing distance, and the excess does not count.</summary>
    CreepageNotCredited,

    /// <summary>The tower has both a measured deposit and another class, and the deposit was used.</summary>
    SeverityNotUsed,

    /// <summary>So long a line was taken to get wet all at once that the risk is likely to be overstated.</summary>
    LongStretchWetted,

    /// <summary>The wetting model halves a string's margin at the first trace of moisture.</summary>
    WettingStartsAbruptly,

    /// <summary>The creepage classes of 1986 take no account of the site's altitude.</summary>
    CreepageClassIgnoresAltitude,

    /// <summary>The answer is that of one tower or gap, and a whole line needs more insulation.</summary>
    OneTowerOnly,

    /// <summary>The wash water's temperature is outside the table of corrections.</summary>
    TemperatureExtrapolated,

    /// <summary>The wash water's conductivity is outside the range of the salinity formula.</summary>
    ConductivityOutOfRange,

    /// <summary>A humidity or wetness of at most 1 was taken as a percentage.</summary>
    HumidityLooksLikeFraction,

    /// <summary>A flashover test has too few trials to fix its slope.</summary>
    TooFewTrials,

    /// <summary>The 50 % voltage of a flashover test lies outside the tested levels.</summary>
    MedianOutsideTest,

    // Overvoltages, wind and coordination

    /// <summary>A gap is outside the range of the formula for switching strength.</summary>
    GapOutOfRange,

    /// <summary>
    /// A piped row keeps only the statistics of its shots, whose highest lie above the fitted distribution.
    /// </summary>
    ShotsNotKept,

    /// <summary>An overvoltage between phases is so low that it may be the one to earth.</summary>
    PhaseToPhaseStressLow,

    /// <summary>The circuit is near or beyond resonance, so the overvoltage is sensitive to the data.</summary>
    NearResonance,

    /// <summary>The line is so high over so conductive a soil that Carson's series loses accuracy.</summary>
    CarsonSeriesInaccurate,

    /// <summary>A conductor has no resistance, so it was estimated from its diameter.</summary>
    ResistanceEstimated,

    /// <summary>There are fewer yearly wind maxima than the Gumbel formula is meant for.</summary>
    FewWindRecords,

    /// <summary>The yearly wind maxima are so high that they may be in another unit.</summary>
    WindSpeedSuspect,

    /// <summary>A check of the insulation coordination lacks its data, and was not made.</summary>
    CheckNotMade,

    // Simulation

    /// <summary>The given time step is much longer than the default.</summary>
    TimeStepCoarse,

    /// <summary>A shorter time step moved the peaks by more than 1 %.</summary>
    NotConverged,

    /// <summary>The run ends before the highest voltage or the whole energy is certain to have been seen.</summary>
    RunTooShort,

    /// <summary>No stroke in the range of the search flashes a string over.</summary>
    NoCriticalCurrent,

    /// <summary>There are too few shots for steady statistics.</summary>
    FewShots,

    /// <summary>The line has no resistance, so its peaks come out high.</summary>
    LineNotDamped,

    /// <summary>The source has no impedance, which gives square waves.</summary>
    InfiniteBus,

    /// <summary>
    /// The voltage is highest along the line and not at its open end, so the simulated profile was used.
    /// </summary>
    SimulatedProfileUsed,

    // Lines

    /// <summary>Some structures or rows are missing from a total.</summary>
    TotalIncomplete,

    /// <summary>A structure or yard counts more than once in a total.</summary>
    CountedTwice,

    /// <summary>A surveyed structure's pollution result stands for more than its own span.</summary>
    PollutionOvercounted,

    /// <summary>The lightning and pollution results of a total cover different lengths.</summary>
    CausesCoverDifferentLengths,

    /// <summary>The structures of a total were drawn with one seed, so their errors do not average out.</summary>
    SharedSeed,

    /// <summary>
    /// A work list counts no pollution outages at some structures, for want of a deposit or of the wettings.
    /// </summary>
    PollutionNotCounted,

    /// <summary>No remedy is needed, or none within the budget helps.</summary>
    WorkListEmpty,

    /// <summary>A structure with arresters was studied as if its neighbours had them too.</summary>
    ArresterNeighboursAssumed,

    // Substations

    /// <summary>The design curves leave out strokes that come in over the yard's edges.</summary>
    EdgeStrokesIgnored,

    /// <summary>By the models that it was designed with, a layout fails more often than its target.</summary>
    LayoutMissesTarget,

    /// <summary>The equipment's height is not known, so the layout has no height and no yard.</summary>
    LayoutHasNoHeight,

    /// <summary>The design curves count the cell as free of risk, though small strokes get through.</summary>
    CellFullyProtected,

    /// <summary>The area is so small that the design curves ask for no shield.</summary>
    NoShieldNeeded,

    /// <summary>Some equipment has no withstand, so every stroke to it counts.</summary>
    WithstandUnknown,

    /// <summary>Equipment passes only for vertical leaders, and a sphere from the side may reach it.</summary>
    SphereFromTheSide,

    /// <summary>No simulated stroke reached equipment, so there is only an upper limit.</summary>
    NoStrokeReachedEquipment,

    /// <summary>The simulation reached its cap of strokes before its precision.</summary>
    PrecisionNotReached,

    // Diagrams and reports

    /// <summary>Several rows of a plot have the same x, so their points are not joined.</summary>
    PointsNotJoined,

    /// <summary>Some letters are not in the PDF's typeface, or run from right to left.</summary>
    LettersNotInTypeface,

    /// <summary>The warning comes from a result that was saved without its id.</summary>
    Unidentified,

    /// <summary>A switching simulation of a lower voltage was applied to a tower, in per unit.</summary>
    SimulatedAtAnotherVoltage,

    /// <summary>A check in the span passed with a conductor that has no sag.</summary>
    SagNotGiven,

    /// <summary>A string meets its target without washing for as long as is studied.</summary>
    WashingNotNeeded,

    /// <summary>A given gap is wider than the places of the conductors allow.</summary>
    GapContradicted,

    /// <summary>A value is possible, but is far from what the rest of the tower suggests.</summary>
    ValueImplausible,

    /// <summary>Hidden or filtered rows or columns of a workbook were left out.</summary>
    HiddenCellsLeftOut,

    /// <summary>Rows that repeat a structure at the same place were counted once.</summary>
    RowsRepeated,

    /// <summary>Two structures of a survey stand at one station.</summary>
    StationRepeated,

    /// <summary>A survey gives no spans, stations or coordinates, so the type's span was used.</summary>
    SpanFromType,

    /// <summary>A survey's spans disagree with its stations or coordinates.</summary>
    SpanDisagrees,

    /// <summary>The route turns back on itself, so the structures may be out of order.</summary>
    RouteZigzags,

    /// <summary>A footing reading such as >200 or OL is only a bound.</summary>
    ReadingOffScale,

    /// <summary>Features of a map file that are no points were left out.</summary>
    FeaturesLeftOut,

    /// <summary>The coordinates of a map file are not in degrees, and were taken as metres.</summary>
    GridAssumed,

    /// <summary>The nodes of an OpenDSS line left a conductor's role in doubt.</summary>
    NodesAssumed,

    /// <summary>Structures with no coordinates were left off a map.</summary>
    NoPosition,

    /// <summary>A soil and a footing resistance cannot both be true.</summary>
    SoilDisagrees,

    /// <summary>The soil is beyond the range of the impulse formulas.</summary>
    ResistivityOutOfRange,

    /// <summary>Electrodes replaced a tower's lower footing resistance.</summary>
    FootingReplaced,

    /// <summary>A measured resistance comes before a new soil.</summary>
    MeasuredFootingKept,

    /// <summary>A structure with no electrodes was taken to stand on its plain foundation.</summary>
    FoundationAssumed,

    /// <summary>Some wire lies beyond the effective length, and does not help against lightning.</summary>
    PastEffectiveLength,

    /// <summary>Two layers fit the soil readings badly.</summary>
    SoilFitPoor,

    /// <summary>The soil readings do not reach the deep layer.</summary>
    DeepLayerNotReached,

    /// <summary>A remedy names a footing resistance that the soil may not allow.</summary>
    RemedyUnproven,

    /// <summary>Structures that were piped as a line do not follow one another.</summary>
    GapInLine,

    /// <summary>The method takes every neighbour to be like the struck structure.</summary>
    NeighboursNotModelled,

    /// <summary>A circuit's rate is understated, because another flashes over first.</summary>
    CircuitHidden,

    /// <summary>Two circuits flash over at the same current, as only a perfectly symmetric tower does.</summary>
    CircuitsTie,

    /// <summary>The method cannot use rows of trees.</summary>
    TreesNotModelled,

    /// <summary>
    /// The insulation is low enough for nearby strokes to flash it over, and the method leaves that out.
    /// </summary>
    InducedNotCounted,

    /// <summary>It is no longer raised, because the induced rate counts the arresters.</summary>
    InducedIsUpperBound,

    /// <summary>Equipment passes the rolling sphere with no standard named, but would fail that of IEEE 998.</summary>
    FailsIeee998,

    /// <summary>The search for masts was too large to finish, so fewer or lower ones may exist.</summary>
    MastsNotProvenFewest,

    /// <summary>A report's appendix lacks the steps of a result that was saved without them.</summary>
    StepsNotShown,

    /// <summary>A mast stands within a piece of equipment.</summary>
    MastWithinEquipment,

    /// <summary>Equipment passes only because a mast is taken to reach 1.2 times as far as it does.</summary>
    PassesByMastReach,

    /// <summary>A table gives a tower's conductors, electrodes or trees only in words, so they were not read.</summary>
    ListLost,

    /// <summary>A phase with its own string takes a strength in proportion to the tower's given Cfo.</summary>
    CfoScaled,

    /// <summary>A remedy puts discs where only a length was known, so pollution is weighed by two models.</summary>
    StrengthModelChanges,

    /// <summary>Wenner readings start too wide to see the top layer of the soil.</summary>
    TopLayerNotSeen,

    /// <summary>The hand formula gives more shielding flashovers for a stronger string, and so too few for this one.</summary>
    HandShieldingRises,

    /// <summary>A design meets its target for vertical leaders, and misses it for slanted ones.</summary>
    OnlyForVerticalLeaders,

    /// <summary>Slanted leaders allow no perfect shielding, so the optimiser met the usual rate instead.</summary>
    ShieldingNotPerfect,

    /// <summary>A single shield wire took the tower's top with it to reach a shielding angle.</summary>
    HeightChanged,

    /// <summary>The shielding angle that was asked for could not be given to the most exposed phase.</summary>
    ExposedAngleDiffers,

    /// <summary>A fault gives higher overvoltages than the closing with its resistors or control.</summary>
    FaultGoverns,

    /// <summary>Before a single-pole reclosing, the open phase stands above the system's voltage.</summary>
    OpenPhaseResonates,

    /// <summary>A washing remedy does not apply to some structures.</summary>
    WashingNotOffered,

    /// <summary>Each section of a combined verdict was checked with its own gaps, and not with those of the whole line.</summary>
    GapsNotCombined,

    /// <summary>A tower took one deposit in place of the samples of a piped result.</summary>
    SamplesNotKept,

    /// <summary>An arrester cannot stand the line's voltage. A work list does not offer it.</summary>
    ArresterUnderrated,

    /// <summary>An arrester was chosen or checked for a highest voltage that nobody gave.</summary>
    HighestVoltageAssumed,

    /// <summary>The temporary overvoltage was not given, and that of an effectively earthed system was taken.</summary>
    OvervoltageAssumed,

    /// <summary>A string may flash over before its arrester's gap does, so the arrester is left out.</summary>
    ArresterGapTooHigh,

    /// <summary>An induced voltage is for a stroke so near the line that the theory is doubtful.</summary>
    StrokeTooNear,

    /// <summary>Arresters have no charge rating, and that of the usual class was taken.</summary>
    ChargeRatingAssumed,

    /// <summary>Even the heaviest class of arrester is overloaded more often than the target allows.</summary>
    NoArresterClass,

    /// <summary>A bus of a yard ends at a node that has nothing else, which may be a misspelt name.</summary>
    BusEndsOpen,

    /// <summary>A line enters a yard with no shield wire, so its surges may be far worse than those studied.</summary>
    LineUnshielded,

    /// <summary>A yard has no voltage for its surges to ride on.</summary>
    VoltageNotGiven,

    /// <summary>A surge from any distance fails a piece of a yard.</summary>
    NotProtected,

    /// <summary>No line in service reaches a piece of a yard.</summary>
    PieceNotReached,

    /// <summary>An insulation level was chosen without one of its stresses, and may be too low.</summary>
    StressNotGiven,

    /// <summary>
    /// No standard insulation level of the voltage covers the stresses, or no distance protects the given one.
    /// </summary>
    NoStandardLevel,

    /// <summary>An unshielded line with arresters has spans so long that it may flash over in them.</summary>
    SpanFlashoverNotModelled,

    /// <summary>A piece stands an incoming surge only while the power-frequency voltage opposes it.</summary>
    PassesByPowerVoltage,

    /// <summary>A piece with internal insulation has no capacitance, which can hide a higher peak.</summary>
    CapacitanceNotGiven,

    /// <summary>A shield wire hangs through a piece of equipment.</summary>
    WireThroughEquipment,

    /// <summary>A drawing is too crowded at its scale for some of its labels.</summary>
    LabelsLeftOut,

    /// <summary>
    /// The bracket of a mapped column holds no known unit, so its numbers were taken in the usual one.
    /// </summary>
    UnitAssumed,

    /// <summary>A file is on a local datum, so its places may be some hundreds of metres off.</summary>
    DatumNotShifted,

    /// <summary>A point of a map or a part of the ground has no elevation.</summary>
    ElevationMissing,

    /// <summary>Lengths with no unit are about 3.3 times those of the type, as if they were feet.</summary>
    UnitSuspect,

    /// <summary>The altitudes of a survey show hills, and the ground between its structures is not known.</summary>
    GroundNotKnown,

    /// <summary>The cells of an elevation grid are too large to show the ground along a span.</summary>
    GridTooCoarse,

    /// <summary>A structure lies outside an elevation grid or a flash density map.</summary>
    OffTheMap,

    /// <summary>The altitudes of a survey differ much from those of the elevation grid.</summary>
    AltitudeDisagrees,

    /// <summary>
    /// The method cannot use the real ground, or the real ground takes the place of Terrain and GroundSlope.
    /// </summary>
    GroundNotModelled,

    /// <summary>On the real ground the conductors come lower than they can hang.</summary>
    ConductorsInTheGround,

    /// <summary>A flash density map does not say that it counts ground flashes a year.</summary>
    FlashKindAssumed,

    /// <summary>Some trips of a fault log were not counted, or have no place on the line.</summary>
    TripsLeftOut,

    /// <summary>The length of a fault log was taken from its dates.</summary>
    YearsAssumed,

    /// <summary>Equipment has the inner fixed angle only because a low or distant shield widens the outline.</summary>
    PassesByFarShield,

    /// <summary>A yard or a piece is struck more often than the years that were asked for allow.</summary>
    YearsNotMet,

    /// <summary>No browser could be started for the form.</summary>
    NoBrowser,

    /// <summary>The dates of a fault log could be read either way, and were read day first.</summary>
    DayTakenFirst,

    /// <summary>An arrester is rated so high that its string may flash over beside it.</summary>
    ArresterOverrated,
}
