using System.Management.Automation;

namespace LineShield.Loader;

/// <summary>Attaches the private context on import, since a script in ConstrainedLanguage cannot call it.</summary>
public sealed class ContextOnImport : IModuleAssemblyInitializer
{
    public void OnImport() => PrivateContext.Attach(Path.GetDirectoryName(typeof(ContextOnImport).Assembly.Location)!);
}
