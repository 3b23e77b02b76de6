<?php

declare( strict_types=1 );

namespace OForum\Profiles;

use Normalizer;
use OForum\Content\Text;
use OForum\Levels\Levels;
use OForum\Runtime\LetterCase;
use WP_Error;

/**
 * Keeps members from names that read like a moderator's or an administrator's.
 *
 * @internal
 */
final class StaffNames {
	private const TITLES = array( 'admin', 'administrator', 'moderator', 'staff' );

	/** Digits, and Cyrillic and Greek letters, by the Latin letter that they pass for. */
	private const LOOKALIKES = array(
		'a' => 'аα',
		'b' => 'вβ',
		'c' => 'сϲ',
		'd' => 'ԁ',
		'e' => 'еε',
		'h' => 'нһ',
		'j' => 'ј',
		'k' => 'кκ',
		'l' => 'i1|іιӏ',
		'm' => 'мμ',
		'o' => '0оο',
		'p' => 'рρ',
		's' => 'ѕ',
		't' => 'тτ',
		'x' => 'хχ',
		'y' => 'у',
	);

	/** @param int $user_id Who wants the name, or 0 for someone who registers. */
	public static function is_reserved( string $name, int $user_id ): bool {
		$outline = self::outline( $name );
		if ( '' === $outline || Levels::is_moderator( $user_id ) ) {
			return false;
		}
		$titles = array( ...self::TITLES, Levels::label( Levels::MODERATOR ), Levels::label( Levels::ADMIN ) );

		return in_array( $outline, array_map( array( self::class, 'outline' ), array( ...$titles, ...self::of_staff() ) ), true );
	}

	/** A new account's username is its name. */
	public static function check_registration( mixed $errors, mixed $login = '' ): mixed {
		if ( $errors instanceof WP_Error && ! $errors->has_errors() && is_string( $login ) && self::is_reserved( $login, 0 ) ) {
			$errors->add( 'username_exists', esc_html__( 'That username is taken. Choose another.', 'oforum' ) );
		}

		return $errors;
	}

	/** Members can also rename themselves in wp-admin, in a shop's account page and through WordPress's API. Then the old name stays. */
	public static function keep_own_name( mixed $data, mixed $is_update = false, mixed $user_id = 0 ): mixed {
		$user = $is_update && get_current_user_id() === (int) $user_id ? get_userdata( (int) $user_id ) : false;
		$name = is_array( $data ) ? $data['display_name'] ?? null : null;
		if ( $user && is_string( $name ) && $name !== $user->display_name && self::is_reserved( $name, $user->ID ) ) {
			$data['display_name'] = $user->display_name;
		}

		return $data;
	}

	/** @return list<string> */
	private static function of_staff(): array {
		global $wpdb;

		$by_level = array(
			'meta_key'   => $wpdb->get_blog_prefix() . 'of_permission_level', // phpcs:ignore WordPress.DB.SlowDBQuery -- Only when a name changes.
			'meta_value' => (string) Levels::MODERATOR, // phpcs:ignore WordPress.DB.SlowDBQuery -- The same.
		);
		$staff    = array( ...get_users( array( 'capability' => 'manage_options' ) ), ...get_users( $by_level ) );

		return array( ...array_column( $staff, 'display_name' ), ...array_column( $staff, 'user_nicename' ) );
	}

	/** The same for names that differ only in case, accents, spaces, punctuation or lookalike letters. */
	private static function outline( string $name ): string {
		$name = Text::decode( $name );
		$name = class_exists( Normalizer::class ) ? (string) Normalizer::normalize( $name, Normalizer::FORM_KD ) : $name;
		$name = LetterCase::lower( remove_accents( $name ) );
		foreach ( self::LOOKALIKES as $letter => $others ) {
			$name = (string) preg_replace( "/[{$others}]/u", $letter, $name );
		}

		return (string) preg_replace( '/[^\p{L}\p{N}]/u', '', $name );
	}
}
