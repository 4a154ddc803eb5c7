using LineShield.Lightning;

namespace LineShield.Reports;

/// <summary>What each lightning method does, and what it follows.</summary>
internal static class LightningMethods
{
    public static IEnumerable<Message> Described(IEnumerable<LightningMethod?> methods) =>
        methods.OfType<LightningMethod>().Distinct().Select(method => Paragraph(Words(method), Outages(method)));

    public static IEnumerable<Message> SourcesOf(IEnumerable<LightningMethod?> methods) =>
        methods.OfType<LightningMethod>().Distinct().SelectMany(SourcesOf);

    /// <summary>For results that give overloads.</summary>
    public static IEnumerable<Message> Duty(IEnumerable<double?> overloads) =>
        overloads.Any(rate => rate is not null)
            ?
            [
                Say(
                    $"An overload is a first stroke that puts more than its charge rating through some arrester. It is no certain failure, "
                        + $"and is not counted as an outage. Later strokes, continuing current and positive flashes add charge that is not counted, "
                        + $"and flashovers that would relieve an arrester are left out. The rate is good to two figures at most."
                ),
            ]
            : [];

    public static Message? Overloads(double? rate, double? target, Arresters.ArresterClass? lightest)
    {
        if (rate is null)
            return null;

        var within = target.In(Unit.LineRate);
        return Paragraph(
            Say(
                $"Arresters are overloaded {rate.In(Unit.LineRate)!.Number:G2} times per {Measure.Per(Unit.LineRate)}."
            ),
            lightest is null
                ? Say($"No class of arrester keeps the overloads within {within}.")
                : Say($"The lightest class that keeps the overloads within {within} is {lightest}.")
        );
    }

    private static Message Outages(LightningMethod method) =>
        method == LightningMethod.Ieee1410
            ? Say($"Outages are the flashovers from direct strokes plus those induced by nearby strokes.")
            : Say($"Outages are shielding flashovers plus backflashovers.");

    private static Message Words(LightningMethod method) =>
        method switch
        {
            LightningMethod.Ieee1243 => Say(
                $"The IEEE 1243 method follows IEEE Std 1243. It finds shielding failures by the exact electrogeometric "
                    + $"integral, and backflash at two points of the wave, 2 and 6 µs, over the power cycle."
            ),
            LightningMethod.TwoPoint => Say(
                $"The two-point method is the hand calculation of Velandia and Gómez 2016, with its misprints corrected. "
                    + $"It takes shielding from the outermost phases, and backflash at 2 and 6 µs."
            ),
            LightningMethod.RedBook => Say(
                $"The Red Book method is the hand calculation of the EPRI Transmission Line Reference Book, "
                    + $"with that book's flash collection and ground factor."
            ),
            LightningMethod.Cigre => Say(
                $"The CIGRE method follows CIGRE brochure 63 for backflash, with its fitted strength, front time and "
                    + $"ionised footing. Flashes and shielding follow IEEE Std 1243."
            ),
            LightningMethod.AttractionArea => Say(
                $"The attraction area method follows Ramírez and Valcárcel 2006. Towers, spans and phases each have an "
                    + $"area and a simulated critical current."
            ),
            LightningMethod.Transient => Say(
                $"The transient method simulates backflash for a 2 µs ramp at every 15° of the power cycle, with "
                    + $"ionisation and arresters. Flashes and shielding follow IEEE Std 1243."
            ),
            LightningMethod.MonteCarlo => Say(
                $"The Monte Carlo method follows no standard. It draws the current, steepness, place, leader angle and "
                    + $"power angle of each stroke, and simulates it. The limits are those of the sampling error."
            ),
            _ => Say(
                $"The IEEE 1410 method follows IEEE Std 1410. It simulates the direct strokes that trees do not take. Strokes "
                    + $"beside the line are simulated in the same circuit, with the fields of Rusck, Cooray and Rubinstein."
            ),
        };

    private static Message[] SourcesOf(LightningMethod method) =>
        method switch
        {
            LightningMethod.Ieee1243 => [Sources.Velandia, Sources.Ieee1243],
            LightningMethod.TwoPoint => [Sources.Velandia],
            LightningMethod.RedBook => [Sources.Velandia, Sources.RedBook],
            LightningMethod.Cigre => [Sources.Cigre63, Sources.Ieee1243],
            LightningMethod.AttractionArea => [Sources.Ramirez, Sources.Simulated],
            LightningMethod.Ieee1410 => [Sources.Ieee1410, Sources.Simulated],
            _ => [Sources.Velandia, Sources.Ieee1243, Sources.Simulated],
        };
}
