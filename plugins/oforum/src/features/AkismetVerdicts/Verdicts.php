<?php

declare( strict_types=1 );

namespace OForum\AkismetVerdicts;

use OForum\Access\ModeratorAct;
use OForum\Members\MemberStore;
use OForum\Posting\Submission;
use OForum\Runtime\Queue\Tasks;
use OForum\Spam\AkismetService;
use OForum\Storage\PostMeta;
use OForum\Storage\Posts;
use OForum\Tables\ReportsTable;

/**
 * Notes when a moderator's act says that a post is spam, or is not. Most deletions say neither, and would teach Akismet
 * to distrust an ordinary member.
 *
 * @internal
 */
final class Verdicts {
	public const META = 'of_akismet';

	/** A removed spammer's latest. */
	private const POSTS_OF_A_SPAMMER = 10;

	public function __construct( private AkismetService $service, private ReportsTable $reports, private MemberStore $members, private Tasks $tasks ) {}

	public static function is_held( mixed $post_id, Submission $post ): bool {
		return 'akismet' === $post->held_for;
	}

	public function note_hold( int $post_id ): void {
		Posts::set_meta( $post_id, array( self::META => 'held' ) );
	}

	public function on_moderated( ModeratorAct $act ): void {
		if ( ! in_array( $act->action, array( 'approve_post', 'delete_post', 'restore_post' ), true ) || ! $this->service->is_on() ) {
			return;
		}
		$post_id = $act->target_id;
		$before  = PostMeta::text( $post_id, self::META );

		if ( 'delete_post' === $act->action ) {
			if ( 'held' === $before || $this->is_reported_as_spam( $post_id ) ) {
				$this->decide( $post_id, 'spam' );
			}
		} elseif ( in_array( $before, array( 'held', 'spam' ), true ) && 'publish' === get_post_status( $post_id ) ) {
			$this->decide( $post_id, 'ham' );
		}
	}

	public function on_spammer( int $user_id ): void {
		foreach ( $this->service->is_on() ? $this->members->live_posts( $user_id, self::POSTS_OF_A_SPAMMER ) : array() as $post_id ) {
			$this->decide( $post_id, 'spam' );
		}
	}

	private function is_reported_as_spam( int $post_id ): bool {
		$open_for_spam = array(
			'reason' => 'spam',
			'status' => 'pending',
		);

		return $this->reports->count( compact( 'post_id' ) + $open_for_spam ) > 0;
	}

	/** @param 'spam'|'ham' $verdict */
	private function decide( int $post_id, string $verdict ): void {
		// Without a trash, a deleted post is gone already.
		if ( get_post( $post_id ) ) {
			Posts::set_meta( $post_id, array( self::META => $verdict ) );
			$this->tasks->queue( 'akismet_verdict', $post_id );
		}
	}
}
