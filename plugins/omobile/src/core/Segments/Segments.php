<?php

declare( strict_types=1 );

namespace OMobile\Segments;

use OMobile\Devices\LocaleTag;
use OMobile\Devices\Version;
use OMobile\Runtime\Failure;
use OMobile\Tables\SegmentsTable;

/**
 * @internal
 * @phpstan-import-type SegmentRulesShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type SegmentShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListDevicesInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type CreateSegmentInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type SegmentSizeShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type UpdateSegmentInput from \OMobile\Runtime\Shapes
 */
final class Segments {
	public function __construct( private SegmentsTable $table, private SegmentStore $store ) {}

	/**
	 * Checks what a schema cannot, and gives locales their usual spelling.
	 *
	 * @param SegmentRulesShape $rules
	 * @return SegmentRulesShape
	 */
	private static function checked( array $rules ): array {
		foreach ( array( 'app_version', 'os_version' ) as $subject ) {
			$min = Version::key_of_field( "rules.min_{$subject}", $rules[ "min_{$subject}" ] ?? '' );
			$max = Version::key_of_field( "rules.max_{$subject}", $rules[ "max_{$subject}" ] ?? '' );
			if ( $max && strcmp( $min, $max ) > 0 ) {
				/* translators: 1 and 2: field names. */
				$message = __( '%1$s is below %2$s, so no device could match.', 'omobile' );

				throw Failure::invalid( "rules.max_{$subject}", sprintf( $message, "max_{$subject}", "min_{$subject}" ) );
			}
		}
		foreach ( array_diff( $rules['roles'] ?? array(), array_keys( wp_roles()->roles ) ) as $role ) {
			/* translators: 1: what was entered, 2: a list of roles. */
			$message = __( 'rules.roles: this site has no role “%1$s”. Its roles are: %2$s.', 'omobile' );

			throw Failure::invalid( 'rules.roles', sprintf( $message, $role, implode( ', ', array_keys( wp_roles()->roles ) ) ) );
		}
		PluginRules::check( $rules['plugin_rules'] ?? array() );
		if ( isset( $rules['locale'] ) ) {
			$tags            = array_map( static fn( string $text ): string => LocaleTag::of_field( 'rules.locale', $text ), (array) $rules['locale'] );
			$rules['locale'] = is_string( $rules['locale'] ) ? $tags[0] : $tags;
		}

		return $rules;
	}

	/** For a `segment_id` field. */
	public function assert_exists( ?int $id ): void {
		if ( null !== $id && ! $this->table->find( compact( 'id' ) ) ) {
			throw Failure::invalid( 'segment_id', __( 'segment_id names no segment. Choose another, or none.', 'omobile' ) );
		}
	}

	/**
	 * @param SegmentRulesShape $rules
	 * @return SegmentSizeShape
	 */
	public function size( array $rules ): array {
		return $this->store->size( self::checked( $rules ) );
	}

	/**
	 * @param CreateSegmentInput|UpdateSegmentInput $input
	 * @return SegmentShape
	 */
	public function save( array $input ): array {
		// Without the cast, no rules would be stored as a list.
		return $this->table->save( array( 'rules' => (object) self::checked( $input['rules'] ) ) + $input );
	}

	/** @return list<string> */
	public function used_by( int $id ): array {
		/**
		 * Filters the names of what targets a segment. It cannot be deleted while there are any.
		 *
		 * @internal
		 * @param list<string> $names
		 * @param int          $id
		 */
		return apply_filters( 'omobile_segment_used_by', array(), $id );
	}

	public function delete( int $id ): void {
		$users = $this->used_by( $this->table->get( $id )['id'] );
		if ( $users ) {
			/* translators: %s: a list of names. */
			$message = __( 'This segment is the audience of: %s. Change or delete those first.', 'omobile' );

			throw new Failure( 'omobile_segment_in_use', sprintf( $message, implode( ', ', $users ) ), 409 );
		}

		$this->table->remove( $id );
	}

	/**
	 * @param list<string>     $conditions
	 * @param ListDevicesInput $input
	 * @return list<string>
	 */
	public function narrow_device_list( array $conditions, array $input ): array {
		if ( isset( $input['segment_id'] ) ) {
			$conditions[] = SegmentSql::condition( $this->table->get( $input['segment_id'] )['rules'] );
		}

		return $conditions;
	}
}
