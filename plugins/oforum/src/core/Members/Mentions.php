<?php

declare( strict_types=1 );

namespace OForum\Members;

use OForum\Access\Viewer;
use OForum\Permalinks\Urls;
use OForum\Runtime\PublicName;

/**
 * A mention is `@` and a login, nicename or username, outside code, links, quotes and email addresses.
 *
 * @internal
 */
final class Mentions {
	/** Names beyond this many on one page stay text. */
	private const MAX_NAMES = 100;

	public function __construct( private MemberStore $store, private Urls $urls ) {}

	/**
	 * @param array<int, string> $posts Sanitised HTML.
	 * @return array<int, string> The same, with a link for each mention of a member whose profile the viewer may see.
	 */
	public function link( array $posts, Viewer $viewer ): array {
		$names   = array_unique( array_merge( array(), ...array_map( array( self::class, 'names' ), array_values( $posts ) ) ) );
		$members = $this->store->named( array_slice( $names, 0, self::MAX_NAMES ), $viewer );
		$link    = function ( string $name ) use ( $members ): string {
			$user = $members[ strtolower( $name ) ] ?? null;
			// A link would confirm whose email address the name spells.
			if ( ! $user || PublicName::gives_address_away( $name, $user ) ) {
				return "@{$name}";
			}

			return '<a class="of-mention" href="' . esc_url( $this->urls->profile( Username::of( $user ) ) ) . "\">@{$name}</a>";
		};

		return $members ? array_map( static fn( string $html ): string => self::replace( $html, $link ), $posts ) : $posts;
	}

	/** @return list<int> Who is mentioned, in order. */
	public function members( string $html ): array {
		$names   = array_slice( array_unique( array_map( 'strtolower', self::names( $html ) ) ), 0, self::MAX_NAMES );
		$members = $this->store->named( $names );

		return array_values( array_unique( array_filter( array_map( static fn( string $name ): int => (int) ( $members[ $name ]->ID ?? 0 ), $names ) ) ) );
	}

	/** @return list<string> */
	public static function names( string $html ): array {
		$names = array();
		self::replace(
			$html,
			static function ( string $name ) use ( &$names ): string {
				$names[] = $name;

				return '';
			}
		);

		return $names;
	}

	/**
	 * Part of a regular expression: an @ that is not inside an address, and the name after it as a group.
	 *
	 * @param bool $allow_markdown There an underscore can start italics, and is written `\_` inside a name.
	 */
	public static function pattern( bool $allow_markdown ): string {
		$before = $allow_markdown ? '[a-zA-Z0-9.+@/-]' : '[\w.+@/-]';
		$letter = $allow_markdown ? '\w|\\\\_' : '\w';

		return "(?<!{$before})@((?:{$letter})(?:{$letter}|[.-]){0,59})(?<![.-])(?![\w@])";
	}

	/** @param callable(string): string $replace */
	private static function replace( string $html, callable $replace ): string {
		if ( ! str_contains( $html, '@' ) ) {
			return $html;
		}

		$depth = 0;

		return (string) preg_replace_callback(
			'#<(/?)(a|code|pre|blockquote)\b[^>]*>|<img [^>]*>(*SKIP)(*FAIL)|' . self::pattern( false ) . '#',
			static function ( array $found ) use ( &$depth, $replace ): string {
				if ( isset( $found[3] ) ) {
					return $depth ? $found[0] : $replace( $found[3] );
				}
				$depth += $found[1] ? -1 : 1;

				return $found[0];
			},
			$html
		);
	}
}
