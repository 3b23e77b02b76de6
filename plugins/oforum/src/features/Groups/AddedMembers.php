<?php

declare( strict_types=1 );

namespace OForum\Groups;

use OForum\Content\Text;
use OForum\RoomRights\Choices;
use OForum\Runtime\Db;
use OForum\Runtime\Failure;
use WP_User_Query;

/**
 * Who was added to a group by hand. Each is a row of that user's meta, which WordPress loads with the user.
 *
 * @internal
 * @phpstan-import-type SiteUserShape from \OForum\Runtime\Shapes
 */
final class AddedMembers {
	public function __construct( private Groups $groups ) {}

	/** @return list<int> */
	public static function groups_of( int $user_id ): array {
		return array_values( array_map( 'intval', (array) get_user_meta( $user_id, self::key() ) ) );
	}

	/** @return array<string, mixed> The arguments of a user query that finds them. */
	public static function query( int $group_id ): array {
		// phpcs:disable WordPress.DB.SlowDBQuery -- The key is indexed, and only these members have it.
		return array(
			'meta_key'   => self::key(),
			'meta_value' => (string) $group_id,
		);
		// phpcs:enable WordPress.DB.SlowDBQuery
	}

	/** @return array{list<SiteUserShape>, int} */
	public function page( int $id, int $page, int $per_page ): array {
		$paging = array(
			'number' => $per_page,
			'paged'  => $page,
		);
		$found  = new WP_User_Query( self::query( $this->groups->get( $id )['id'] ) + $paging );

		return array( array_values( array_map( array( Choices::class, 'user' ), $found->get_results() ) ), $found->get_total() );
	}

	public function add( int $id, int $user_id ): void {
		$this->groups->get( $id );
		if ( ! is_user_member_of_blog( $user_id ) ) {
			/* translators: %d: a user's id. */
			throw Failure::invalid( 'user_id', sprintf( __( 'This site has no user with the id %d.', 'oforum' ), $user_id ) );
		}
		if ( ! in_array( $id, self::groups_of( $user_id ), true ) && ! add_user_meta( $user_id, self::key(), $id ) ) {
			Db::assert_ok();
		}
	}

	public function remove( int $id, int $user_id ): void {
		if ( ! delete_user_meta( $user_id, self::key(), $this->groups->get( $id )['id'] ) ) {
			Db::assert_ok();
		}
	}

	public static function remove_all( int $group_id ): void {
		delete_metadata( 'user', 0, self::key(), (string) $group_id, true );
	}

	public static function forget( int $user_id ): void {
		delete_user_meta( $user_id, self::key() );
	}

	/**
	 * @param array<string, string|null> $fields
	 * @return array<string, string|null>
	 */
	public function add_to_export( array $fields, int $user_id ): array {
		$names = array_intersect_key( array_column( $this->groups->index(), 'name', 'id' ), array_flip( self::groups_of( $user_id ) ) );

		return $names ? $fields + array( __( 'Groups', 'oforum' ) => Text::encode( implode( ', ', $names ) ) ) : $fields;
	}

	private static function key(): string {
		global $wpdb;

		return $wpdb->get_blog_prefix() . 'of_group_id';
	}
}
