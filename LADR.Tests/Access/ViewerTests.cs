using LADR.Core.Access;

namespace LADR.Tests.Access;

public sealed class ViewerTests
{
    private static readonly Organisation Airline = new() { Name = "Airline" };

    [Fact]
    public void An_open_screen_carries_on_only_while_nothing_of_its_sight_has_changed()
    {
        Viewer[] changed =
        [
            With(privileges: Privileges.Upload),
            With(organisation: new() { Name = "Centre", IsRcc = true }),
            With(organisation: new() { Name = "Tracker", ContributorCodes = ["003"] }),
            With(grant: "BAW"),
            With(confinement: ["KZDC"]),
            With(confinement: ["KZDC", "EGGX"]),
        ];

        Assert.True(With().SeesTheSameAs(With()));
        Assert.All(changed, viewer => Assert.False(With().SeesTheSameAs(viewer)));
    }

    [Fact]
    public void One_that_is_no_longer_a_contributor_does_not_see_what_it_sent()
    {
        HashSet<string> tags = [Tags.SentBy(Airline.Id), "KZDC", "KZWY"];

        Assert.Equal(Visibility.None, With().VisibilityOf(tags, () => tags));
    }

    private static Viewer With(
        Privileges privileges = Privileges.Read,
        Organisation? organisation = null,
        string grant = "AAL",
        string[]? confinement = null
    ) =>
        new()
        {
            Privileges = privileges,
            Organisation = organisation ?? Airline,
            Grants = new HashSet<string> { grant },
            Confinement = new([.. (confinement ?? ["KZDC", "KZWY"]).Select(tag => new HashSet<string> { tag })]),
        };
}
