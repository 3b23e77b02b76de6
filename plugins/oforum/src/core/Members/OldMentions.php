<?php

declare( strict_types=1 );

namespace OForum\Members;

use OForum\Indexing\Rows;
use OForum\Runtime\PublicName;
use OForum\Runtime\Queue\Tasks;
use OForum\Storage\Posts;
use WP_Post;

/**
 * The composer of version 1.0.0 wrote a nicename after the @, also one that spells an email address.
 * Stored posts get the member's username instead. Doing it as a post is shown would confirm guesses.
 *
 * @internal
 */
final class OldMentions {
	private const BATCH = 20;

	public function __construct(
		private OldMentionStore $store,
		private MemberStore $members,
		private Rows $rows,
		private Tasks $tasks,
	) {}

	/** The migration. The work is a task, so that a large forum is not closed while it runs. */
	public function queue(): bool {
		$newest = $this->store->newest_post();
		if ( $newest ) {
			$this->tasks->queue( 'mentions', $newest );
		}

		return true;
	}

	public function step( int $newest, int $after ): ?int {
		$ids = $this->store->posts_with_at_sign( $after, $newest, self::BATCH );

		foreach ( Posts::many( $ids, false ) as $post ) {
			$content = $this->with_usernames( $post->post_content );
			if ( $content !== $post->post_content ) {
				$this->rewrite( $post, $content );
			}
		}

		return $ids ? max( $ids ) : null;
	}

	private function with_usernames( string $text ): string {
		$pattern = '#' . Mentions::pattern( true ) . '#';
		preg_match_all( $pattern, $text, $found );
		$members = $this->members->named( array_values( array_unique( array_map( 'stripslashes', $found[1] ) ) ) );

		$rename = static function ( array $mention ) use ( $members ): string {
			$name = stripslashes( $mention[1] );
			$user = $members[ strtolower( $name ) ] ?? null;

			return $user && PublicName::gives_address_away( $name, $user ) ? '@' . Username::of( $user ) : $mention[0];
		};

		return preg_replace_callback( $pattern, $rename, $text ) ?? $text;
	}

	/** The content is stored last: while it is unchanged, a step that is repeated after a kill does all of this again. */
	private function rewrite( WP_Post $post, string $content ): void {
		$source = get_post_meta( $post->ID, 'of_markdown', true );
		if ( is_string( $source ) && '' !== $source ) {
			Posts::set_meta( $post->ID, array( 'of_markdown' => $this->with_usernames( $source ) ) );
		}

		$rewritten               = clone $post;
		$rewritten->post_content = $content;
		$this->rows->write( array( $rewritten ) );

		$this->store->replace_content( $post, $content );

		// If someone changed the post meanwhile, their version is the one to index.
		$this->rows->write( Posts::many( array( $post->ID ), false ) );
	}
}
