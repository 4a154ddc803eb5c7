namespace LineShield.IO;

/// <summary>Writes a file whole or not at all, so that a failure leaves an existing file as it was.</summary>
internal static class WholeFile
{
    // In milliseconds. The waits double, and add up to a second and a half.
    private const int FirstWait = 25;
    private const int LongestWait = 800;

    /// <summary>Refuses a path that cannot be written, before any work is done for it.</summary>
    public static void Check(string path, bool noClobber)
    {
        var folder = Path.GetDirectoryName(FileLinks.Target(path));
        if (noClobber && File.Exists(path))
            throw new InputException(ErrorIds.FileExists, "Path", $"'{path}' exists and -NoClobber was given.");
        if (Directory.Exists(path))
            throw new InputException(ErrorIds.FileAccess, "Path", $"Path '{path}' is a folder. Add a file name.");
        if (!Directory.Exists(folder))
            throw new InputException(ErrorIds.FileNotFound, "Path", $"The folder of Path '{path}' does not exist.");
        if (File.Exists(path) && new FileInfo(FileLinks.Target(path)) is { Exists: true, IsReadOnly: true })
            throw new InputException(ErrorIds.FileAccess, "Path", $"'{path}' is read-only.");
        if (File.Exists(FileLinks.Target(path)))
            CheckNotOpen(path);
    }

    public static void Write(string path, bool noClobber, Action<Stream> write)
    {
        Check(path, noClobber);
        var target = FileLinks.Target(path);
        var draft = Path.Combine(Path.GetDirectoryName(target), $".{Guid.NewGuid():N}.tmp");
        var backup = draft + ".old";
        try
        {
            using (var stream = File.Create(draft))
            {
                FileLinks.CopyPermissions(target, draft);
                write(stream);
            }

            Patiently(() => Swap(draft, target, backup, noClobber));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            var state =
                File.Exists(backup) && !File.Exists(target) ? $"its old content is in '{backup}'" : "is unchanged";
            throw new InputException(
                ErrorIds.FileAccess,
                "Path",
                $"'{path}' could not be written and {state}: {e.Message.Replace(draft, path)}",
                e
            );
        }
        finally
        {
            Discard(draft);
            if (File.Exists(target))
                Discard(backup);
        }
    }

    // Windows can fail half way, with the old file moved aside. With no backup to move it to, it would be lost.
    private static void Swap(string draft, string target, string backup, bool noClobber)
    {
        try
        {
            if (File.Exists(target) && !noClobber)
                File.Replace(draft, target, backup, ignoreMetadataErrors: true);
            else
                File.Move(draft, target);
        }
        catch when (File.Exists(backup) && !File.Exists(target))
        {
            File.Move(backup, target);
            throw;
        }
    }

    // A spreadsheet keeps its file locked, which should be known before the study and not after it.
    private static void CheckNotOpen(string path)
    {
        try
        {
            Patiently(() => new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None).Dispose());
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                ErrorIds.FileAccess,
                "Path",
                $"'{path}' is open in another program, or may not be written. Close it, or choose another name.",
                e
            );
        }
    }

    // A virus scanner or a synchronising program holds a file for a moment.
    private static void Patiently(Action work)
    {
        for (var wait = FirstWait; ; wait *= 2)
        {
            try
            {
                work();
                return;
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException && wait <= LongestWait)
            {
                Thread.Sleep(wait);
            }
        }
    }

    // A file that is left over must not hide the outcome.
    private static void Discard(string path)
    {
        try
        {
            if (File.Exists(path))
                Patiently(() => File.Delete(path));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException) { }
    }
}
