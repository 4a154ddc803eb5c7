namespace LineShield.Cmdlets.Binding;

/// <summary>Names the types on import, since a script in ConstrainedLanguage cannot call for it.</summary>
public sealed class TypeNamesOnImport : IModuleAssemblyInitializer
{
    public void OnImport() => TypeNames.Register();
}
