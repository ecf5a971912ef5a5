using System.Reflection;
using System.Runtime.CompilerServices;

namespace LADR.Console.Hosting;

/// <summary>
/// An async method that returns an object waits by means of code that no publishing can compile ahead. Only a real
/// upload or a real mail would reach that code, so it is compiled here, at the start.
/// </summary>
internal static class CompiledAwaits
{
    /// <summary>The framework's own name for what holds a waiting method. Without it the first alert is only slower.</summary>
    private const string BoxName = "AsyncStateMachineBox`1";

    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly
        | BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Instance
        | BindingFlags.Static;

    /// <returns>How many methods of that type were given their code.</returns>
    public static int Compile(Type type)
    {
        var box = typeof(AsyncTaskMethodBuilder<>).GetNestedType(BoxName, BindingFlags.NonPublic);
        if (box is null)
        {
            return 0;
        }

        var compiled = 0;
        foreach (var method in type.GetMethods(Declared).Where(method => !method.IsGenericMethod))
        {
            if (
                method.ReturnType.GenericTypeArguments is [{ IsValueType: false } result]
                && method.GetCustomAttribute<AsyncStateMachineAttribute>() is { } waiting
            )
            {
                CompileMembers(box.MakeGenericType(result, waiting.StateMachineType));
                compiled++;
            }
        }

        return compiled;
    }

    private static void CompileMembers(Type box)
    {
        var arguments = Array.ConvertAll(box.GenericTypeArguments, argument => argument.TypeHandle);
        RuntimeHelpers.RunClassConstructor(box.TypeHandle);
        foreach (var member in box.GetMethods(Declared))
        {
            RuntimeHelpers.PrepareMethod(member.MethodHandle, arguments);
        }
    }
}
