using LADR.Core.Access;
using LADR.Core.Events.Positions;
using LADR.Core.Messages;

namespace LADR.Core.Events.Tracks;

/// <summary>Whose aircraft it is, where reports disagree. Nobody gains by their own upload.</summary>
internal static class OperatorClaims
{
    extension(Track track)
    {
        /// <summary>Disputed designators that only their own holder has sent. They give no label, sight or say.</summary>
        public IReadOnlyList<string> DiscountedOperators =>
            track.SelfNamedOperators.Count > 0 && track.Operators.Keys.Count(Tags.IsRealOperator) > 1
                ? track.SelfNamedOperators
                : [];

        /// <summary>More than one operator has a say, so the word of one may be about another's aircraft.</summary>
        public bool HasRivalOperators =>
            track.Operators.Count > 1
            && track.Operators.Keys.Except(track.DiscountedOperators).Count(Tags.IsRealOperator) > 1;

        /// <summary>The real designator that most reports name, or else any. The latest breaks a tie.</summary>
        public string Operator
        {
            get
            {
                var named = track
                    .Operators.LatestFirst()
                    .Except(track.DiscountedOperators)
                    .OrderByDescending(designator => track.OperatorCounts[designator])
                    .ToList();
                return named.Find(Tags.IsRealOperator) ?? named.FirstOrDefault() ?? OperatorDesignator.Unknown.Letters;
            }
        }
    }
}
