using System.Runtime.CompilerServices;

namespace Gridwright.Optimization.Programs;

/// <summary>An append-only list that grows without copying, so that a program costs twice its final size at most.</summary>
internal sealed class ChunkedList<T>
    where T : unmanaged
{
    private const int Shift = 13;
    private const int Size = 1 << Shift;
    private const int Mask = Size - 1;

    private T[][] chunks = new T[4][];
    private T[] last = [];

    public int Count { get; private set; }

    public ref T this[int index] => ref chunks[index >> Shift][index & Mask];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item)
    {
        var place = Count & Mask;
        if (place == 0)
            Grow();
        last[place] = item;
        Count++;
    }

    /// <summary>Adds an item so many times.</summary>
    public void Add(T item, int times)
    {
        while (times > 0)
        {
            var place = Count & Mask;
            if (place == 0)
                Grow();
            var length = Math.Min(times, Size - place);
            last.AsSpan(place, length).Fill(item);
            (Count, times) = (Count + length, times - length);
        }
    }

    /// <summary>Hands over the items and leaves the list empty.</summary>
    public T[] Drain()
    {
        var all = GC.AllocateUninitializedArray<T>(Count);
        for (var start = 0; start < Count; start += Size)
            chunks[start >> Shift].AsSpan(0, Math.Min(Size, Count - start)).CopyTo(all.AsSpan(start));
        Clear();
        return all;
    }

    public void Clear() => (chunks, last, Count) = (new T[4][], [], 0);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow()
    {
        var chunk = Count >> Shift;
        if (chunk == chunks.Length)
            Array.Resize(ref chunks, 2 * chunk);
        chunks[chunk] = last = GC.AllocateUninitializedArray<T>(Size);
    }
}
