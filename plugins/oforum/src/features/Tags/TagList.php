<?php

declare( strict_types=1 );

namespace OForum\Tags;

use OForum\Content\Text;
use OForum\Runtime\Failure;
use OForum\Storage\PostMeta;

/**
 * A thread's tags, which its meta holds as names with commas between them.
 *
 * @internal
 */
final class TagList {
	public const META       = 'of_thread_tags';
	public const MAX_LENGTH = 40;

	/**
	 * @param array<string> $names As typed: one may hold several, and start with #.
	 * @return list<string>
	 */
	public static function clean( array $names ): array {
		$tags = array();
		foreach ( self::split( $names ) as $name ) {
			$name                          = Text::storable( rtrim( mb_substr( $name, 0, self::MAX_LENGTH ) ) );
			$tags[ self::slug( $name ) ] ??= $name;
		}

		return array_values( $tags );
	}

	/**
	 * What a member gave, or an error: nothing is cut off in silence.
	 *
	 * @param array<string> $names
	 * @return list<string>
	 */
	public static function checked( array $names, int $most ): array {
		foreach ( self::split( $names ) as $name ) {
			if ( mb_strlen( $name ) > self::MAX_LENGTH ) {
				/* translators: 1: a tag, 2: a number of characters. */
				$message = __( 'The tag “%1$s” is over %2$d characters long. Put commas between tags.', 'oforum' );

				throw Failure::invalid( 'tags', sprintf( $message, $name, self::MAX_LENGTH ) );
			}
		}
		$tags = self::clean( $names );
		if ( $tags && ! $most ) {
			throw Failure::invalid( 'tags', __( 'Tags are turned off on this forum.', 'oforum' ) );
		}
		if ( count( $tags ) > $most ) {
			/* translators: %d: a number of tags. */
			$message = _n( 'A thread can have %d tag.', 'A thread can have up to %d tags.', $most, 'oforum' );

			throw Failure::invalid( 'tags', sprintf( $message, $most ) );
		}

		return $tags;
	}

	/** @return list<string> */
	public static function of( int $thread_id ): array {
		$stored = PostMeta::text( $thread_id, self::META );

		return '' !== $stored ? self::clean( array( $stored ) ) : array();
	}

	/** Tags with one slug are one tag. C, C++ and C# stay apart. */
	public static function slug( string $name ): string {
		$spelled  = str_replace( array( '+', '#' ), array( ' plus ', ' sharp ' ), ltrim( $name, '#' ) );
		$fallback = 'x' . substr( md5( $name ), 0, 10 );

		return _truncate_post_slug( Text::slug( $spelled, $fallback ), 180 );
	}

	public static function is_tag_meta( mixed $meta_id, mixed $post_id, mixed $key ): bool {
		return self::META === $key;
	}

	/**
	 * @param array<string> $names
	 * @return array<string>
	 */
	private static function split( array $names ): array {
		$parts = (array) preg_split( '/[,，、;\n]|(?:^|\s)#/u', implode( "\n", $names ) );

		$trim = static fn( mixed $part ): string => Text::line( (string) preg_replace( '/^[\s\p{Z}#]+|[\s\p{Z}]+$/u', '', (string) $part ) );

		return array_filter( array_map( $trim, $parts ), static fn( string $name ): bool => ! Text::is_blank( $name ) );
	}
}
