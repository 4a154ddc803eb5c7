using LineShield.Stations;
using LineShield.Tests.Laws;
using LineShield.Transients;
using static LineShield.Tests.Laws.CircuitDesign;

namespace LineShield.Tests;

public class YardCircuitTests
{
    // U = Ua + 2·S·T behind an arrester that holds Ua, as long as that is under 2·Ua.
    [Theory, InlineData(15, 600), InlineData(37, 1000), InlineData(80, 400)]
    public void A_plain_open_bus_adds_twice_the_steepness_times_its_travel_time(double metres, double steepness)
    {
        var yard = Yard([
            Piece(("Name", "Arrester"), ("ArresterCurve", "0=500; 100=500.1")),
            Piece(("Name", "End"), ("Bil", 1050)),
            Between("Arrester", "End", metres, impedance: 400),
            Line("Arrester", rate: 1),
        ]);
        Near.Equal(500 + 2 * steepness * metres / 300, Peaks(yard, new(0, 3000, steepness, 0), 1)[1], 0.005);
    }

    // Twice the wave drives the line's impedance and the capacitor in series.
    [Fact]
    public void A_capacitor_alone_charges_through_the_line()
    {
        var yard = Yard([Piece(("Name", "Bank"), ("Capacitance", 2)), Line("Bank", rate: 1)]);
        var circuit = new YardCircuit(YardInService.Of(yard, null, [], new()));
        var (t, rc) = (1.0, 400 * 2e-3);
        var trace = circuit.Trace(new(0, 1000, 500, 0), default);
        Near.Equal(2 * 500 * (t - rc * (1 - Math.Exp(-t / rc))), trace[(int)Math.Round(t / circuit.TimeStep)][0], 1e-3);
    }

    [Fact]
    public void A_finer_step_moves_no_peak_by_one_per_cent() => Seeded.Cases(12, random =>
        {
            var yard = new CircuitDesign(
                random.Next(2, 60),
                random.Next(2, 90),
                random.Next(3, 40),
                random.Next(7),
                1,
                1
            ).Build();
            var surge = new EnteringSurge(0, 1500, random.Between(300, 2200), 166);
            foreach (var (fine, usual) in Peaks(yard, surge, 8).Zip(Peaks(yard, surge, 1)))
                Near.Equal(fine, usual, 0.01);
        });

    private static double[] Peaks(Substation yard, EnteringSurge surge, double refinement) =>
        new YardCircuit(YardInService.Of(yard, null, [], new()), refinement).Run([surge], default)[0].Voltages;
}
