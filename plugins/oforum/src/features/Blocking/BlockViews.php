<?php

declare( strict_types=1 );

namespace OForum\Blocking;

/** @internal */
final class BlockViews {
	public function __construct( private BlockStore $store ) {}

	/**
	 * @param array<int, array<string, mixed>> $members
	 * @return array<int, array<string, mixed>>
	 */
	public function add_to_members( array $members ): array {
		$viewer_id = get_current_user_id();

		foreach ( $members as $key => $member ) {
			$is_someone_else = $member['id'] && $member['id'] !== $viewer_id;

			$members[ $key ]['is_blocked'] = $is_someone_else && in_array( $member['id'], $this->store->of( $viewer_id ), true );
		}

		return $members;
	}
}
