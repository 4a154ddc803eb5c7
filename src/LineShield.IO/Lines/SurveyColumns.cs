namespace LineShield.IO;

/// <summary>The columns of a survey, in English, Spanish, Portuguese and French, and as PLS-CADD names them.</summary>
internal static class SurveyColumns
{
    public const string Type = nameof(Type);
    public const string BackSpan = nameof(Tower.BackSpan);

    public static readonly Field<Tower>[] Fields =
    [
        .. Tower.Fields.Where(field => field.Name is not (nameof(Tower.Survey) or nameof(Tower.SurveyWarnings))),
    ];

    public static readonly string[] OfSpans =
    [
        nameof(Tower.Span),
        BackSpan,
        nameof(Tower.Station),
        nameof(Tower.Latitude),
        nameof(Tower.Easting),
    ];

    private static readonly Dictionary<string, string> Synonyms = new()
    {
        [nameof(Tower.Name)] =
            "Tower Structure Pole TowerName TowerNo TowerNumber TowerId StructureName? StructureNo "
            + "StructureNumber StructureId StrNo Str "
            + "Nombre Torre Estructura Apoyo Poste NTorre NoTorre NumeroTorre NumeroDeTorre NDeTorre NoDeTorre "
            + "NEstructura NoEstructura NApoyo NoApoyo Id? No? N? Number? Numero? Ref? "
            + "NoTower NoStructure NoPole "
            + "StructNumber StructNo StrNumber StrId PoleNo PoleNumber PoleId Placemark? Nome Estrutura NumeroDaTorre "
            + "Nom Pylone Support NPylone NSupport NumeroDuSupport NumeroDePylone",
        [Type] =
            "TowerType StructureType Tipo TipoTorre TipoDeTorre TipoEstructura TipoDeEstructura TipoApoyo TipoDeApoyo "
            + "StrType StructType TipoDeEstrutura TipoDaTorre TypeDePylone TypeDeSupport",
        [nameof(Tower.Line)] = "LineName Linea Linha Ligne",
        [nameof(Tower.Section)] = "Tramo Seccion Sector Trecho Troncon",
        [nameof(Tower.Station)] =
            "Stationing Chainage Sta Progresiva Abscisa Estacion Cadenamiento Kilometraje DistanciaAcumulada Pk Km? "
            + "Progressiva DistanciaProgressiva Abscisse Chainee",
        [nameof(Tower.Span)] =
            "SpanLength AheadSpan SpanAhead Vano VanoAdelante LongitudDeVano LongitudDelVano Claro Luz? "
            + "ForwardSpan Vao VaoDeFrente VaoFrente VaoAFrente VaoVante Portee PorteeAvant",
        [nameof(Conductor.Arrester)] = "ArresterRating",
        [SurveyFittings.ArresterPhase] = "ArresterPhases",
        ["TreeDistance"] = "DistanceToTrees DistanciaArboles",
        ["TreeHeight"] = "HeightOfTrees AlturaArboles",
        [BackSpan] = "SpanBack SpanBehind VanoAtras VaoDeRe VaoRe VaoAtras PorteeArriere",
        [nameof(Tower.Latitude)] = "Lat Latitud LatitudeDms? LatitudeDd LatDd",
        [nameof(Tower.Longitude)] = "Lon Long Lng Longitud? LongitudeDms? LongitudeDd LonDd LongDd",
        [nameof(Tower.Easting)] =
            "E? EX XE East XEasting EastingX UtmE UtmX UtmEasting Este CoordenadaEste UtmEste Leste Est",
        [nameof(Tower.Northing)] =
            "NY YN North YNorthing NorthingY UtmN UtmY UtmNorthing Norte CoordenadaNorte UtmNorte Nord",
        [nameof(Tower.FootingResistance)] =
            "Footing TowerFootingResistance GroundResistance GroundingResistance EarthResistance "
            + "EarthingResistance Tfr Resistance? Rf? Rg? "
            + "ResistenciaDePuestaATierra ResistenciaPuestaATierra ResistenciaDeTierra ResistenciaATierra "
            + "ResistenciaDePieDeTorre ResistenciaAlPieDeTorre PuestaATierra ResistenciaPat ResistenciaDePat "
            + "ResistenciaSpt Pat? Rpt Rpat Resistencia? "
            + "GroundOhms FootingOhms R? ResistenciaDeAterramento ResistenciaDePeDeTorre Aterramento "
            + "ResistanceDeTerre ResistanceDeMiseALaTerre ResistanceDePriseDeTerre PriseDeTerre",
        [nameof(Tower.Height)] =
            "TowerHeight StructureHeight Altura AlturaTotal AlturaDeTorre AlturaDeLaTorre AlturaDaTorre Hauteur HauteurTotale",
        [nameof(Tower.Voltage)] = "NominalVoltage Tension Voltaje TensionNominal Tensao",
        [nameof(Tower.HighestVoltage)] = "TensionMaxima",
        [nameof(Tower.Insulator)] = "InsulatorType DiscType TipoDeAislador TipoAislador",
        [nameof(Tower.Creepage)] = "CreepageDistance LeakageDistance DistanciaDeFuga LineaDeFuga",
        [nameof(Tower.Severity)] = "Pollution PollutionClass PollutionLevel Sps Contaminacion NivelDeContaminacion",
        [nameof(Tower.DepositRate)] = "TasaDeDeposito TaxaDeDeposicao",
        [nameof(Tower.WashingInterval)] = "IntervaloDeLavado IntervaloDeLavagem",
        [nameof(Tower.Frequency)] = "PowerFrequency Frecuencia",
        [nameof(Tower.Cfo)] = "CriticalFlashoverVoltage CriticalFlashover Vcf Tcf TensionCriticaDeFlameo",
        [nameof(Tower.VString)] = "CadenaEnV CadenaV",
        [nameof(Tower.CrossarmDistance)] = "CrossarmClearance CrossarmGap DistanciaACruceta DistanciaALaCruceta",
        [nameof(Tower.BodyDistance)] = "BodyClearance BodyGap DistanciaAlCuerpo DistanciaALaTorre",
        [nameof(Tower.BaseWidth)] = "AnchoDeBase AnchoDeLaBase",
        [nameof(Tower.InsulatorLength)] =
            "StringLength LongitudDeCadena LongitudDeLaCadena LongitudDeAislador LongitudDelAislador",
        [nameof(Tower.DiscCount)] =
            "Discs Disks Insulators NumberOfDiscs Discos Aisladores NumeroDeDiscos NumeroDeAisladores NDiscos "
            + "NAisladores NoDiscos NoAisladores NoDeDiscos NoDeAisladores NDeDiscos NDeAisladores "
            + "Isoladores NumeroDeIsoladores Isolateurs NombreDIsolateurs",
        [nameof(Tower.SoilResistivity)] =
            "Resistivity Rho Resistividad ResistividadDelSuelo ResistividadDelTerreno "
            + "Resistividade ResistividadeDoSolo Resistivite ResistiviteDuSol",
        [nameof(Tower.GroundFlashDensity)] =
            "FlashDensity Gfd Ng Ddt DensidadDeRayos DensidadDeDescargas DensidadDeDescargasATierra "
            + "DensidadDeRayosATierra DensidadeDeDescargas DensidadeDeRaios DensiteDeFoudroiement",
        [nameof(Tower.ThunderDays)] =
            "ThunderstormDays KeraunicLevel IsokeraunicLevel Td NivelCeraunico NivelIsoceraunico "
            + "NivelQueraunico NivelIsokeraunico DiasDeTormenta DiasDeTrovoada NiveauKeraunique",
        [nameof(Tower.Terrain)] = "Terreno",
        [nameof(Tower.GroundSlope)] =
            "SideSlope PendienteTransversal CrossSlope DeclividadeTransversal PenteTransversale",
        [nameof(Tower.Altitude)] =
            "Elevation Altitud Cota Elevacion AlturaMsnm AlturaSnm AlturaSobreElNivelDelMar HeightMasl HeightAsl "
            + "Ele Elev GroundElevation CenterlineZElevation ZElevation? TinZElevation? PointElevation? Elevacao",
        [nameof(Tower.Esdd)] = "Desd SaltDeposit",
        [nameof(Tower.Nsdd)] = "Ddns Dmns Dust NonSolubleDeposit",
    };

    private static readonly Dictionary<string, Terrain> ForeignTerrain = new()
    {
        ["plano"] = Terrain.Flat,
        ["llano"] = Terrain.Flat,
        ["ondulado"] = Terrain.Rolling,
        ["montanoso"] = Terrain.Mountainous,
        ["montanhoso"] = Terrain.Mountainous,
        ["plat"] = Terrain.Flat,
        ["vallonne"] = Terrain.Rolling,
        ["montagneux"] = Terrain.Mountainous,
    };

    public static Vocabulary Vocabulary(TableOptions options)
    {
        var columns = Fields
            .Select(field => (field.Name, field.Quantity))
            .Concat(SurveyFittings.Columns.Select(each => (each.Name, (Quantity?)each)));
        return new(
            [
                .. columns,
                (Type, null),
                (SurveyFittings.ArresterPhase, null),
                .. SurveyLists.Columns.Select(name => (name, (Quantity?)null)),
            ],
            Synonyms,
            options.Column
        );
    }

    /// <summary>A coordinate that cannot be read is null.</summary>
    public static RoutePoint PlaceOf(Table table, SheetRow row)
    {
        double? Read(Quantity axis) =>
            table.Columns.TryGetValue(axis.Name, out var column)
                ? Table.IfReadable(() => axis.Check(column.Number(row)))
                : null;
        return new()
        {
            Latitude = Read(Quantities.Latitude),
            Longitude = Read(Quantities.Longitude),
            Easting = Read(Quantities.Easting),
            Northing = Read(Quantities.Northing),
        };
    }

    public static Terrain? TerrainIn(string? text) =>
        text is not null && ForeignTerrain.TryGetValue(Spelling.Fold(text), out var terrain) ? terrain : null;
}
