namespace LineShield.Model;

/// <summary>A model that can prove itself valid again after it was rebuilt from a serialized copy.</summary>
internal interface IChecked
{
    /// <summary>Throws what building the model from these values would throw.</summary>
    void Check();
}
