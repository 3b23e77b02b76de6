<?php

declare( strict_types=1 );

namespace OForum\Blocking;

use OForum\Access\Viewer;
use OForum\Members\Directory;
use OForum\Members\Members;
use OForum\Runtime\Rest\Reply;

/**
 * @internal
 * @phpstan-import-type BlockMemberInput from \OForum\Runtime\Shapes
 * @phpstan-import-type ListBlocksInput from \OForum\Runtime\Shapes
 * @phpstan-import-type MemberShape from \OForum\Runtime\Shapes
 * @phpstan-import-type UnblockMemberInput from \OForum\Runtime\Shapes
 */
final class BlockRoutes {
	public function __construct( private Blocks $blocks, private BlockStore $store, private Members $members, private Directory $directory ) {}

	/**
	 * @param ListBlocksInput $input
	 * @return Reply<list<MemberShape>>
	 */
	public function index( array $input ): Reply {
		$ids = $this->store->of( get_current_user_id() );

		return Reply::page( array_values( $this->members->many( array_slice( $ids, ( $input['page'] - 1 ) * $input['per_page'], $input['per_page'] ) ) ), count( $ids ), $input['per_page'] );
	}

	/**
	 * @param BlockMemberInput $input
	 * @return MemberShape
	 */
	public function save( array $input ): array {
		$this->directory->demand( $input['member_id'], Viewer::current() );
		$this->blocks->add( get_current_user_id(), $input['member_id'] );

		return $this->members->one( $input['member_id'] );
	}

	/** @param UnblockMemberInput $input */
	public function delete( array $input ): void {
		$this->store->delete( get_current_user_id(), $input['member_id'] );
	}
}
