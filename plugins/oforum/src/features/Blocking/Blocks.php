<?php

declare( strict_types=1 );

namespace OForum\Blocking;

use OForum\Access\Viewer;
use OForum\Members\Directory;
use OForum\Members\Members;
use OForum\Runtime\Failure;
use OForum\Runtime\Lifecycle\Installer;
use OForum\Tables\BlocksTable;

/**
 * A block changes only what its maker is shown and told, so a banned member may make one too.
 *
 * @internal
 * @phpstan-import-type MemberShape from \OForum\Runtime\Shapes
 */
final class Blocks {
	private const MOST = 1000;

	public function __construct(
		private BlocksTable $table,
		private BlockStore $store,
		private Members $members,
		private Directory $directory,
		private Installer $installer,
	) {}

	/** @return array{list<MemberShape>, int} */
	public function page( int $page, int $per_page, int $caller_id ): array {
		$all = $this->store->of( $caller_id );
		$ids = array_slice( $all, ( $page - 1 ) * $per_page, $per_page );

		return array( array_values( $this->members->many( $ids ) ), count( $all ) );
	}

	/** @return MemberShape */
	public function add( int $member_id, Viewer $viewer ): array {
		$this->directory->demand( $member_id, $viewer );
		if ( $viewer->id === $member_id ) {
			throw Failure::invalid( 'member_id', __( 'You cannot block yourself.', 'oforum' ) );
		}
		if ( count( array_diff( $this->store->of( $viewer->id ), array( $member_id ) ) ) >= self::MOST ) {
			/* translators: %s: a number. */
			$message = __( 'You can block up to %s members. Unblock one first.', 'oforum' );

			throw new Failure( 'oforum_too_many_blocks', sprintf( $message, number_format_i18n( self::MOST ) ), 409 );
		}

		$this->table->insert_if_new( self::pair( $viewer->id, $member_id ) );
		BlockStore::forget_cached( $viewer->id );

		return $this->members->one( $member_id );
	}

	public function remove( int $member_id, int $caller_id ): void {
		$this->table->delete( self::pair( $caller_id, $member_id ) );
		BlockStore::forget_cached( $caller_id );
	}

	/** On a network, core says the same of someone who only left the site. */
	public function on_user_deleted( int $user_id ): void {
		if ( ! get_userdata( $user_id ) && $this->installer->is_ready() ) {
			$this->table->delete( array( 'blocked_id' => $user_id ) );
		}
	}

	/** @return array{user_id: int, blocked_id: int} */
	private static function pair( int $user_id, int $blocked_id ): array {
		return compact( 'user_id', 'blocked_id' );
	}
}
