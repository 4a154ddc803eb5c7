using System.Collections;
using LineShield.Arresters;
using LineShield.Lines;

namespace LineShield.Cmdlets.Lines;

/// <summary>Reads one table of -Remedy, whose keys are those of a remedy and of its electrode.</summary>
internal static class RemedyTable
{
    private static readonly string[] ShapeKeys = ["shape", "electrode"];

    public static IEnumerable<Remedy> Read(IDictionary table)
    {
        var ofRemedy = new Hashtable(StringComparer.OrdinalIgnoreCase);
        var ofElectrode = new Hashtable();
        foreach (DictionaryEntry entry in table)
        {
            var key = Spelling.Fold($"{entry.Key}");
            if (ShapeKeys.Contains(key))
            {
                ofElectrode[nameof(Electrode.Shape)] = entry.Value;
            }
            else if (Electrode.Fields.Any(field => Spelling.Fold(field.Name) == key))
            {
                ofElectrode[entry.Key] = entry.Value;
            }
            else if (
                key == Spelling.Fold(nameof(Remedy.FootingResistance))
                && $"{entry.Value}".Trim().EndsWith("%", StringComparison.Ordinal)
            )
            {
                ofRemedy[nameof(Remedy.FootingReduction)] =
                    1 - NumberAttribute.Read(entry.Value, Quantities.FootingReduction);
            }
            else if (key == Spelling.Fold(nameof(ArresterResult.Class)))
            {
                var duty = (ArresterClass)
                    Spelling.Choose($"{entry.Value}", typeof(ArresterClass), nameof(ArresterResult.Class));
                ofRemedy[nameof(Remedy.ArresterChargeRating)] = duty.ChargeRating();
            }
            else if (NumberAttribute.Unwrap(entry.Value) is ArresterResult chosen)
            {
                ofRemedy[entry.Key] = chosen.Arrester;
                ofRemedy[nameof(Remedy.ArresterChargeRating)] ??= chosen.ArresterChargeRating;
            }
            else
            {
                ofRemedy[entry.Key] = entry.Value;
            }
        }

        var values = FieldTable.Read(ofRemedy, Remedy.Fields, nameof(Remedy));
        if (ofElectrode.Count == 0)
            return [Remedy.Create(values)];
        var electrodes = EarthingRemedy.Of(FieldTable.Read(ofElectrode, Electrode.Fields, nameof(Remedy)));
        return electrodes.Select(earthing => Remedy.Create(values, earthing));
    }
}
