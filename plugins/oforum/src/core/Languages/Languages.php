<?php

declare( strict_types=1 );

namespace OForum\Languages;

use OForum\Levels\Levels;

/**
 * The language of the forum's own words and of its links. Members' posts are never translated.
 *
 * @internal
 */
final class Languages {
	private const LAST_READ = 'of_locale';

	/** A forum page's scripts name its language here, since a REST address has none. */
	private const HEADER = 'HTTP_X_OFORUM_LANGUAGE';

	/** WordPress cannot switch to a language whose files it lacks, but links can still lead to that language's page. */
	private ?string $chosen = null;

	public function current(): string {
		return $this->chosen ?? get_locale();
	}

	public static function of_site(): string {
		/** @internal On a site with several languages, get_locale() is that of the request. */
		return (string) apply_filters( 'of_site_locale', get_locale() );
	}

	/** The one in their WordPress profile, or else the one in which they last read the forum. */
	public static function of_member( int $user_id ): string {
		$in_profile = get_user_meta( $user_id, 'locale', true );
		if ( is_string( $in_profile ) && '' !== $in_profile ) {
			return $in_profile;
		}
		$last_read = self::site_has_several() ? self::last_read( $user_id ) : '';

		return '' === $last_read ? self::of_site() : $last_read;
	}

	public static function last_read( int $user_id ): string {
		return Levels::option( self::LAST_READ, $user_id );
	}

	/** Null forgets it. */
	public static function remember( int $user_id, ?string $locale ): void {
		if ( self::last_read( $user_id ) !== (string) $locale ) {
			Levels::set_option( self::LAST_READ, $user_id, $locale );
		}
	}

	/**
	 * Runs the work with the forum's words and links in this language.
	 *
	 * @template Result
	 * @param callable(): Result $work
	 * @return Result
	 */
	public function write_in( string $locale, callable $work ): mixed {
		$has_switched = switch_to_locale( $locale );
		try {
			return $this->link_in( $locale, $work );
		} finally {
			if ( $has_switched ) {
				restore_previous_locale();
			}
		}
	}

	/**
	 * The same for links alone, which loads no translations.
	 *
	 * @template Result
	 * @param callable(): Result $work
	 * @return Result
	 */
	public function link_in( string $locale, callable $work ): mixed {
		$before       = $this->chosen;
		$this->chosen = $locale;
		try {
			return $work();
		} finally {
			$this->chosen = $before;
		}
	}

	public static function has_header(): bool {
		return isset( $_SERVER[ self::HEADER ] ) && self::site_has_several();
	}

	/** A language that the site lacks changes nothing. */
	public function follow_header(): void {
		$this->chosen = sanitize_text_field( wp_unslash( $_SERVER[ self::HEADER ] ?? '' ) );
		switch_to_locale( $this->chosen );
	}

	private static function site_has_several(): bool {
		return (bool) has_filter( 'of_site_locale' );
	}
}
