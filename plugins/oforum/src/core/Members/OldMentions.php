<?php

declare( strict_types=1 );

namespace OForum\Members;

use OForum\Indexing\Indexer;
use OForum\Runtime\PublicName;
use OForum\Storage\Posts;
use OForum\Tasks\Tasks;

/**
 * The composer of version 1.0.0 wrote a nicename after the @, also one that spells an email address.
 * Stored posts get the member's username instead. Doing it as a post is shown would confirm guesses.
 *
 * @internal
 */
final class OldMentions {
	private const BATCH = 20;

	/** As in Mentions, but in quotes too, and with the `\_` of Markdown. */
	private const MENTION = '#(?<![a-zA-Z0-9.+@/-])@((?:\w|\\\\_)(?:[\w.-]|\\\\_){0,59})(?<![.-])(?![\w@])#';

	public function __construct( private OldMentionStore $store, private MemberStore $members, private Indexer $indexer, private Tasks $tasks ) {}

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
		foreach ( Posts::many( $ids, false ) as $id => $post ) {
			$content = $this->with_usernames( $post->post_content );
			if ( $content === $post->post_content ) {
				continue;
			}
			// The content goes last: while it is unchanged, a step that is repeated does it all again.
			$source = get_post_meta( $id, 'of_markdown', true );
			if ( is_string( $source ) && '' !== $source ) {
				Posts::set_meta( $id, array( 'of_markdown' => $this->with_usernames( $source ) ) );
			}
			$this->store->replace_content( $post, $content );
			$this->indexer->saved( $id, $post, true );
		}

		return $ids ? max( $ids ) : null;
	}

	private function with_usernames( string $text ): string {
		preg_match_all( self::MENTION, $text, $found );
		$members = $this->members->named( array_values( array_unique( array_map( 'stripslashes', $found[1] ) ) ) );

		$rename = static function ( array $mention ) use ( $members ): string {
			$name = stripslashes( $mention[1] );
			$user = $members[ strtolower( $name ) ] ?? null;

			return $user && PublicName::gives_address_away( $name, $user ) ? '@' . Username::of( $user ) : $mention[0];
		};

		return preg_replace_callback( self::MENTION, $rename, $text ) ?? $text;
	}
}
