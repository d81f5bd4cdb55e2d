namespace Gridwright.Formats.Matpower;

internal enum TokenKind
{
    /// <summary>A name, a number, or any other run of characters up to a blank or a mark.</summary>
    Word,

    Quoted,

    /// <summary>One of the characters [ ] { } ( ) = , ; and the transposing apostrophe. A line end is a semicolon.</summary>
    Mark,

    End,
}

/// <summary>Cuts MATLAB text into words and marks, without its comments and continuations.</summary>
internal sealed class Tokens
{
    private const string Marks = "[]{}()=,;";

    private readonly string text;
    private int start, next, line = 1;

    public Tokens(string text)
    {
        this.text = text.ReplaceLineEndings("\n");
        Advance();
    }

    public TokenKind Kind { get; private set; }

    /// <summary>The mark; 0 for any other token.</summary>
    public char Mark { get; private set; }

    public int Line { get; private set; }

    public ReadOnlySpan<char> Text => text.AsSpan(start, next - start);

    public bool EndsStatement => Kind == TokenKind.End || Mark is ';' or ',';

    public void Advance()
    {
        var afterValue = next > 0 && (Kind == TokenKind.Word || Mark is ']' or '}' or ')' or '\'') ? next : -1;
        SkipBlanks();
        (start, Line, Mark) = (next, line, '\0');
        if (next == text.Length)
        {
            Kind = TokenKind.End;
            return;
        }

        var first = text[next++];
        if (first == '\n' || Marks.Contains(first) || (first == '\'' && start == afterValue))
        {
            (Kind, Mark) = (TokenKind.Mark, first == '\n' ? ';' : first);
            line += first == '\n' ? 1 : 0;
        }
        else if (first is '\'' or '"')
        {
            // A doubled quotation mark reads as two strings side by side, which skips the same text.
            var length = text.AsSpan(next).IndexOfAny(first, '\n');
            (Kind, next) = (TokenKind.Quoted, length < 0 ? text.Length : next + length + (text[next + length] == first ? 1 : 0));
        }
        else
        {
            Kind = TokenKind.Word;
            while (next < text.Length && !EndsWord(text[next]) && !IsContinuation())
                next++;
        }
    }

    private static bool EndsWord(char letter) =>
        !char.IsAsciiDigit(letter) && (char.IsWhiteSpace(letter) || letter is '%' or '#' or '\'' or '"' || Marks.Contains(letter));

    private bool IsContinuation() => text[next] == '.' && text.AsSpan(next).StartsWith("...");

    private void SkipBlanks()
    {
        while (next < text.Length && text[next] != '\n')
        {
            if (char.IsWhiteSpace(text[next]))
            {
                next++;
            }
            else if (text[next] is '%' or '#')
            {
                SkipComment();
            }
            else if (IsContinuation())
            {
                (next, line) = (Math.Min(LineEnd() + 1, text.Length), line + 1);
            }
            else
            {
                return;
            }
        }
    }

    /// <summary>Skips to the end of the line, or of a block between lines that hold only %{ and %}. Blocks nest.</summary>
    private void SkipComment()
    {
        next = text.LastIndexOf('\n', next) + 1;
        for (var depth = 0; ; (next, line) = (next + 1, line + 1))
        {
            var whole = text.AsSpan(next, LineEnd() - next);
            depth += whole.Trim() switch { "%{" or "#{" => 1, "%}" or "#}" => -1, _ => 0 };
            next += whole.Length;
            if (depth <= 0 || next == text.Length)
                return;
        }
    }

    private int LineEnd() => text.IndexOf('\n', next) is >= 0 and var end ? end : text.Length;
}
