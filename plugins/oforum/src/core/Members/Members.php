<?php

declare( strict_types=1 );

namespace OForum\Members;

use OForum\Levels\Levels;
use OForum\Levels\Trust;
use OForum\Runtime\Failure;
use WP_User;

/**
 * Members as others see them.
 *
 * @internal
 * @phpstan-import-type MemberShape from \OForum\Runtime\Shapes
 */
final class Members {
	public function __construct( private Bylines $bylines, private Trust $trust ) {}

	/**
	 * @param array<int> $ids
	 * @return array<int, MemberShape>
	 */
	public function many( array $ids ): array {
		// Their standing needs their roles and meta, so here core loads the whole users.
		$user_ids = array_filter( array_unique( $ids ) );
		if ( $user_ids ) {
			cache_users( $user_ids );
		}
		// A byline needs only the user's row. get_userdata() would work out their capabilities too.
		$users = array();
		foreach ( $user_ids as $id ) {
			$row = WP_User::get_data_by( 'id', $id );
			if ( $row ) {
				$users[ $id ] = MemberStore::names_in( (array) $row );
			}
		}

		$bylines = $this->bylines->many( $ids, $ids, $users );
		$present = array_column( $bylines, 'id' );
		$trust   = $this->trust->levels( $present );

		$views = array_map( fn( array $byline ): array => $byline + $this->standing( $byline['id'], $trust[ $byline['id'] ] ), $bylines );

		/**
		 * Filters the views of some members, for features to add their fields of `Member`.
		 *
		 * @internal
		 * @param array<int, MemberShape> $views
		 */
		return apply_filters( 'of_member_views', $views );
	}

	/** @return MemberShape */
	public function one( int $id ): array {
		return $this->many( array( $id ) )[ $id ];
	}

	/**
	 * @param array<array<string, mixed>> $rows
	 * @return array<int, MemberShape> Everyone whose id is in one of these columns.
	 */
	public function named_in( array $rows, string ...$columns ): array {
		$ids = array();
		foreach ( $columns as $column ) {
			array_push( $ids, ...array_map( 'intval', array_column( $rows, $column ) ) );
		}

		return $this->many( $ids );
	}

	public static function demand( int $id ): WP_User {
		$user = get_userdata( $id );

		return $user ? $user : throw self::not_found();
	}

	public static function not_found(): Failure {
		return new Failure( 'oforum_member_not_found', __( 'That member does not exist. Their account may have been deleted.', 'oforum' ), 404 );
	}

	/**
	 * @param int $id 0 for a member who is gone.
	 * @return array{trust_level: int, is_moderator: bool, label: string}
	 */
	private function standing( int $id, int $trust ): array {
		$is_moderator = Levels::is_moderator( $id );

		return array(
			'trust_level'  => $trust,
			'is_moderator' => $is_moderator,
			'label'        => $is_moderator ? Levels::label( Levels::of( $id ) ) : ( $id ? Trust::label( $trust ) : '' ),
		);
	}
}
