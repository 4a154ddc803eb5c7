using CsCheck;
using LineShield.Lightning;
using LineShield.Lines;
using static LineShield.Tests.Laws.Studies;

namespace LineShield.Tests.Laws;

public class ThePartsAddUp
{
    [Fact]
    public void Sections_to_the_line_and_spans_to_its_length() =>
        Law.Holds(Gen.Select(LineDesign.Any, Formulas), 60, each =>
        {
            var (line, method) = (each.Item1.Build(), each.Item2);
            var whole = Total(line, method);
            var sections = Totals(line, method, LineGrouping.Section);
            Near.Equal(whole.OutagesPerYear, sections.Sum(section => section.OutagesPerYear));
            Near.Equal(line[^1].Station.Value / 1000, sections.Sum(section => section.Length));
        });

    [Fact]
    public void Phases_to_the_tower_with_never_more_outages_than_flashes() =>
        Law.Holds(Gen.Select(TowerDesign.Any, Methods), 120, each =>
        {
            var study = new LightningStudy(each.Item1.Build(), Request(each.Item2) with { PerPhase = true }, Context);
            var whole = study.Summary();
            Near.Equal(whole.OutageRate, study.PerPhase().Sum(phase => phase.OutageRate));

            // Strokes that induce a flashover are no flashes to the line.
            Law.NoWorse(whole.FlashRate, whole.OutageRate - (whole.InducedFlashoverRate ?? 0));
        });

    [Fact]
    public void Circuits_to_the_tower_with_a_stroke_that_fails_both_counted_once() =>
        Law.Holds(
            Gen.Select(
                TowerDesign.Shielded.Where(design => design.Top.Layout == TowerDesign.Layout.TwoCircuits),
                Gen.Frequency((12, Formulas), (1, Gen.Const(LightningMethod.Transient)))
            ),
            30,
            each =>
            {
                var study = new LightningStudy(
                    each.Item1.Build(),
                    Request(each.Item2) with
                    {
                        PerCircuit = true,
                    },
                    Context
                );
                var whole = study.Summary();
                var apart = study.PerCircuit().Sum(circuit => circuit.OutageRate);
                Near.Equal(whole.OutageRate, apart - (whole.MultiCircuitRate ?? 0), Precision(each.Item2));
            }
        );

    [Fact]
    public void Pieces_to_the_yard() => Law.Holds(YardDesign.Any, 15, design =>
        {
            var risk = Risk(design.Build());
            Near.Equal(risk.Total().FailureRate, risk.PerEquipment().Sum(piece => piece.FailureRate));
        });
}
