namespace Gridwright.Optimization.Programs;

/// <summary>An append-only list that grows without copying, so that a program costs twice its final size at most.</summary>
internal sealed class ChunkedList<T>
    where T : unmanaged
{
    private const int Shift = 13;
    private const int Mask = (1 << Shift) - 1;

    private T[][] chunks = new T[4][];

    public int Count { get; private set; }

    public ref T this[int index] => ref chunks[index >> Shift][index & Mask];

    public void Add(T item)
    {
        var chunk = Count >> Shift;
        if (chunk == chunks.Length)
            Array.Resize(ref chunks, 2 * chunk);
        (chunks[chunk] ??= new T[Mask + 1])[Count++ & Mask] = item;
    }

    public T[] ToArray()
    {
        var all = GC.AllocateUninitializedArray<T>(Count);
        for (var start = 0; start < Count; start += Mask + 1)
            chunks[start >> Shift].AsSpan(0, Math.Min(Mask + 1, Count - start)).CopyTo(all.AsSpan(start));
        return all;
    }
}
