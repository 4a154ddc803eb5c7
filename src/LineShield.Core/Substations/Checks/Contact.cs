namespace LineShield.Substations;

/// <summary>A shield that a resting sphere touches, at a height, a distance in plan and a distance in space.</summary>
internal sealed record Contact(YardPart Part, Top Top, double Height, double Distance, double InSpace)
{
    /// <summary>A shield this near to the sphere is taken to touch it, in m.</summary>
    public const double Touching = 0.02;

    public static List<Contact> Of(Substation yard, Sphere sphere, (double X, double Y, double Z) centre)
    {
        var parts = Top.ShieldPartsOf(yard);

        // The masts come first, so the tops of either sphere are in the order of the parts.
        var shields = sphere.ShieldsOf(yard);
        var contacts = new List<Contact>();
        for (var i = 0; i < shields.Length; i++)
        {
            var (height, distance) = shields[i].Nearest(centre.X, centre.Y, centre.Z);
            var inSpace = Sqrt(distance * distance + (centre.Z - height) * (centre.Z - height));
            if (inSpace <= shields[i].Reach * sphere.Radius + Touching)
                contacts.Add(new(parts[i], shields[i], height, distance, inSpace));
        }

        return contacts;
    }
}
