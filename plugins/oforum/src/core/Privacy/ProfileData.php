<?php

declare( strict_types=1 );

namespace OForum\Privacy;

use OForum\Content\Text;
use OForum\Languages\Languages;
use OForum\Levels\Levels;
use OForum\Levels\Trust;
use OForum\Runtime\Privacy\Person;
use OForum\Runtime\Privacy\Source;
use OForum\Runtime\Time;

/**
 * A member's levels and preferences. An administrator makes the export, but the member reads it, so it shows no shadow ban.
 *
 * @internal
 */
final class ProfileData implements Source {
	public function __construct( private Trust $trust ) {}

	public function export( Person $person, int $page, int $per_page ): array {
		$id          = $person->user_id;
		$trust_level = $this->trust->level_for( $this->trust->own_post_count( $id ) );
		$fields      = array(
			__( 'Permission level', 'oforum' ) => Levels::label( Levels::of( $id ) ),
			__( 'Trust level', 'oforum' )      => Trust::label( $trust_level ),
			__( 'Suspended until', 'oforum' )  => Time::iso( Levels::suspended_until( $id ) ),
			__( 'Reason', 'oforum' )           => Text::encode( Levels::ban_reason( $id ) ),
			__( 'Language', 'oforum' )         => Text::encode( Languages::last_read( $id ) ),
		);

		/**
		 * Filters the exported profile, for features to add the member's preferences.
		 *
		 * @internal
		 * @param array<string, string|null> $fields HTML, by label.
		 */
		return array( $id => apply_filters( 'of_exported_profile', $fields, $id ) );
	}

	/** Mail and push preferences stay: without them, someone who declined either would get it again. */
	public function erase( Person $person, int $limit ): int {
		Levels::set_option( 'of_post_count', $person->user_id, null );
		Levels::set_option( 'of_trust_level', $person->user_id, null );
		Languages::remember( $person->user_id, null );

		return 0;
	}
}
