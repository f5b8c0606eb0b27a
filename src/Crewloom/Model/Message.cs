namespace Crewloom.Model;

/// <summary>A language that Crewloom speaks.</summary>
public enum Language
{
    /// <summary>English.</summary>
    English,

    /// <summary>Simplified Chinese.</summary>
    Chinese,
}

/// <summary>Plain text for people, in both languages, so that neither can be forgotten.</summary>
/// <param name="English">The text in English.</param>
/// <param name="Chinese">The text in Simplified Chinese.</param>
public readonly record struct Message(string English, string Chinese)
{
    /// <summary>The text in one language.</summary>
    public string In(Language language) => language == Language.Chinese ? Chinese : English;

    /// <summary>The text in English.</summary>
    public override string ToString() => English;
}
