namespace LineShield.Reports;

/// <summary>The publications that the methods follow.</summary>
internal static class Sources
{
    public static Message Velandia =>
        Thesis(
            $"Velandia and Gómez 2016",
            "Desarrollo de una herramienta computacional para el diseño del apantallamiento en "
                + "líneas de transmisión de alta tensión. Universidad Industrial de Santander."
        );

    public static Message Ramirez =>
        Thesis(
            $"Ramírez and Valcárcel 2006",
            "Determinación de la razón de salida por impacto directo de rayos en una línea de " + "transmisión."
        );

    public static Message Molina =>
        Verbatim(
            "Molina 1979. Apantallamiento de subestaciones: diseño y evaluación mediante métodos digitales. "
                + "Escuela Politécnica Nacional, Quito."
        );

    public static Message GomezFlores => $"Gómez Flores 2005, on the flashover risk of polluted line insulators.";

    public static Message Notes => $"Coordinación de aislación de líneas aéreas. Lecture notes, undated.";

    public static Message Ieee1243 =>
        SecondHand($"IEEE Std 1243-1997, on the lightning performance of transmission lines.");

    public static Message Ieee1410 =>
        SecondHand($"IEEE Std 1410-2010, on the lightning performance of distribution lines.");

    public static Message Ieee998 => SecondHand($"IEEE Std 998-2012, on the direct-stroke shielding of substations.");

    public static Message Iec62305 =>
        SecondHand($"IEC 62305-3:2010, on the protection of structures against lightning.");

    public static Message Iec60815 => SecondHand($"IEC 60815 (1986 and 2008), on insulators for polluted conditions.");

    public static Message Iec60071 => SecondHand($"IEC 60071-2:1996, on insulation coordination.");

    public static Message Arresters =>
        SecondHand($"IEC 60099-4 and RUS Bulletin 1724E-300, for the classes and ratings of arresters.");

    public static Message StandardLevels =>
        SecondHand(
            $"IEC 60071-1 as in RD 223/2008 for the standard levels, and IEEE Std C62 on the application of arresters."
        );

    public static Message SpanRules =>
        SecondHand(
            $"RD 223/2008, ITC-LAT 07, after EN 50341, or RUS Bulletin 1724E-200, for the distances in the span."
        );

    public static Message Cigre63 =>
        SecondHand($"CIGRE brochure 63 (1991), on estimating the lightning performance of lines.");

    public static Message Cigre781 =>
        SecondHand($"CIGRE brochure 781 (2019), for the impulse impedance of electrodes.");

    public static Message RedBook => SecondHand($"EPRI Transmission Line Reference Book, second edition (1982).");

    public static Message Simulated =>
        $"The circuit models are LineShield's own, and are compared with ngspice 39 in its validation.";

    private static Message Thesis(Message authors, string title) => $"{authors}. {title}";

    private static Message SecondHand(Message source) => $"{source} It is followed as other publications state it.";
}
