namespace LineShield.IO;

/// <summary>The readers throw whatever a damaged file happens to cause.</summary>
internal static class DamagedFile
{
    /// <summary>False for an error that already names its own cause.</summary>
    public static bool Explains(Exception error) =>
        error is not (InputException or UnauthorizedAccessException or OperationCanceledException);
}
