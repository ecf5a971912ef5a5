namespace LADR.Core.Geography;

public enum ReferenceKind
{
    Firs,
    Srrs,
    Countries,
    Airports,
    Operators,
}
