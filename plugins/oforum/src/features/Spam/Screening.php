<?php

declare( strict_types=1 );

namespace OForum\Spam;

use OForum\Content\Text;
use OForum\Levels\Levels;
use OForum\Levels\Trust;
use OForum\Posting\Submission;
use OForum\Runtime\ClientAddress;
use OForum\Runtime\Failure;
use OForum\Runtime\RateLimitStore;
use OForum\Runtime\Settings;

/**
 * Decides whether a member's post, new or edited, is refused, waits for approval or is hidden.
 *
 * @internal
 */
final class Screening {
	public function __construct(
		private Trust $trust,
		private WordLists $words,
		private AkismetCheck $akismet,
		private RateLimitStore $limits,
		private ClientAddress $address,
		private Settings $settings,
	) {}

	public function screen( Submission $post ): void {
		$writer = $post->writer;
		if ( $writer->is_moderator || $post->is_by_moderator ) {
			return;
		}
		$this->words->refuse_disallowed( $post );
		if ( ! $post->post_id ) {
			$this->limit_flood( $writer->id );
			$post->address = $this->address->get();
		}

		$held_for = match ( true ) {
			$this->akismet->is_spam( $post ) => 'akismet',
			$this->words->need_review( $post ) => 'words',
			Levels::NEWCOMER === Levels::of( $writer->id ) => 'first_post',
			! $this->trust->level( $writer->id ) && self::has_link( $post ) => 'link',
			default => '',
		};

		$post->held_for = $held_for;
		$post->pending  = $post->pending || '' !== $held_for;
		$post->shadow   = $post->shadow || Levels::is_shadow_banned( $writer->id );
	}

	private function limit_flood( int $user_id ): void {
		$limit = $this->settings->get( 'of_posts_per_minute' );
		$wait  = $limit ? $this->limits->take( "posts:{$user_id}", $limit, MINUTE_IN_SECONDS ) : 0;
		if ( $wait ) {
			/* translators: 1: a number of posts, 2: a number of seconds. */
			$message = __( 'You are posting too quickly: the limit is %1$d a minute. Try again in %2$d s.', 'oforum' );

			throw new Failure( 'oforum_flood', sprintf( $message, $limit, $wait ), 429, array( 'retry_after' => $wait ) );
		}
	}

	/** An address that is only written out serves a spammer too. */
	private static function has_link( Submission $post ): bool {
		$text = "{$post->title} {$post->other_text} " . Text::of_html( $post->content );

		return str_contains( $post->content, '<a ' ) || preg_match( '~\bhttps?://|\bwww\.\w~i', $text );
	}
}
