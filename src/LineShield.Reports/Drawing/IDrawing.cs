namespace LineShield.Reports;

/// <summary>A drawing in its language, for any canvas. Sizes are in pixels, of which 96 make an inch.</summary>
internal interface IDrawing
{
    string Title { get; }

    /// <summary>Whether it must be printed at exactly its size.</summary>
    bool IsToScale { get; }

    OxySize Size();

    void Draw(IRenderContext canvas);
}
