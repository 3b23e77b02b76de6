<?php

declare( strict_types=1 );

namespace OForum\Import;

use OForum\Runtime\Time;

/**
 * A run, as the screen and the command show it.
 *
 * @internal
 * @phpstan-import-type ImportRunShape from \OForum\Runtime\Shapes
 */
final class Report {
	/** The rest of the bar is for counting. */
	private const READING_PERCENT = 90;

	public function __construct( private Sources $sources ) {}

	/** @return ImportRunShape */
	public function of( Run $run ): array {
		$totals = array();
		$notes  = array();
		foreach ( self::kinds() as $kind => $label ) {
			$tally    = $run->tally[ $kind ] ?? array(
				'imported' => 0,
				'existing' => 0,
				'skipped'  => 0,
			);
			$totals[] = compact( 'kind', 'label' ) + array( 'found' => array_sum( $tally ) ) + $tally;
			foreach ( $run->notes[ $kind ] ?? array() as $code => $note ) {
				$notes[] = compact( 'kind', 'code' ) + $note + array( 'message' => self::message( $code ) );
			}
		}
		$passes   = array_values( $this->sources->named( $run->source )->passes() );
		$counting = max( 0, $run->pass - count( $passes ) ) * 3;

		/** @var ImportRunShape */
		return array(
			'id'          => $run->id,
			'source'      => $run->source,
			'dry_run'     => $run->is_dry,
			'percent'     => $run->finished_at ? 100 : intdiv( self::READING_PERCENT * min( $run->done, $run->size ), max( 1, $run->size ) ) + $counting,
			'activity'    => $run->finished_at ? '' : $passes[ $run->pass ] ?? __( 'Counting posts', 'oforum' ),
			'started_at'  => Time::iso( $run->started_at ),
			'finished_at' => Time::iso( $run->finished_at ),
			'totals'      => $totals,
			'notes'       => $notes,
		);
	}

	/** @return array<string, string> */
	private static function kinds(): array {
		return array(
			'forum'        => __( 'Forums', 'oforum' ),
			'topic'        => __( 'Topics', 'oforum' ),
			'reply'        => __( 'Replies', 'oforum' ),
			'tag'          => __( 'Tags', 'oforum' ),
			'subscription' => __( 'Subscriptions', 'oforum' ),
			'favourite'    => __( 'Favourites', 'oforum' ),
			'moderator'    => __( 'Moderators', 'oforum' ),
			'ban'          => __( 'Blocked users', 'oforum' ),
		);
	}

	private static function message( string $code ): string {
		return match ( $code ) {
			// Skipped.
			'spam' => __( 'Marked as spam.', 'oforum' ),
			'trash' => __( 'In the trash.', 'oforum' ),
			'unpublished' => __( 'A draft, or in another status that the forum did not show.', 'oforum' ),
			'no_topic' => __( 'The topic is gone, or was skipped.', 'oforum' ),
			'no_target' => __( 'The forum or topic is gone, or was skipped.', 'oforum' ),
			'no_user' => __( 'The account is gone.', 'oforum' ),
			'duplicate' => __( 'Stored in both the old and the new format, and imported from the new.', 'oforum' ),
			'unused' => __( 'No imported topic has this tag.', 'oforum' ),
			'unnamed' => __( 'Nothing is left of the name once it is tidied.', 'oforum' ),
			'deleted_here' => __( 'The thread or room was imported earlier, and has since been deleted here.', 'oforum' ),
			'arrived_late' => __( 'The forum or topic appeared while the import ran. Import again to add it.', 'oforum' ),
			'administrator' => __( 'An administrator, whose level the forum cannot change.', 'oforum' ),
			'banned' => __( 'Banned or blocked, so not made a moderator.', 'oforum' ),
			'not_kept' => __( 'This forum keeps no bookmarks.', 'oforum' ),
			'switched_off' => __( 'Moderators of single forums were switched off.', 'oforum' ),
			// Imported.
			'flattened' => __( 'Nested deeper than rooms can be, so placed directly under the top-level forum.', 'oforum' ),
			'members_only' => __( 'Private, or inside a private forum: open to signed-in members.', 'oforum' ),
			'admins_only' => __( 'Hidden, or otherwise not open to every member: only administrators see it until you choose a role under Rooms.', 'oforum' ),
			'no_parent' => __( 'A forum above it is gone: only administrators see it until you open it under Rooms.', 'oforum' ),
			'closed_forum' => __( 'Closed, which a room cannot be: its threads are closed, but members can start new ones.', 'oforum' ),
			'restricted_again' => __( 'Imported earlier, and more open here than at the source: restricted to match.', 'oforum' ),
			'recovered' => __( 'The forum is gone: placed in “Recovered threads”, which only administrators see.', 'oforum' ),
			'pending' => __( 'Waiting for approval, as before.', 'oforum' ),
			'held' => __( 'Private, hidden or behind a password: waiting for approval, so only the author and moderators see it.', 'oforum' ),
			'super_sticky' => __( 'Stuck to every forum: pinned in its own room.', 'oforum' ),
			'guest' => __( 'Written by a guest: shown under the name that they gave.', 'oforum' ),
			'no_author' => __( 'The author’s account is gone: shown under “Deleted member”.', 'oforum' ),
			'early' => __( 'Dated before the topic: keeps its date, and follows the opening post.', 'oforum' ),
			'renamed' => __( 'The name was shortened or tidied.', 'oforum' ),
			'forum_moderator' => __( 'Moderated single forums: now moderates every room that is open to them. Review this under Moderation.', 'oforum' ),
			default => $code,
		};
	}
}
