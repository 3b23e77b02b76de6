<?php

declare( strict_types=1 );

namespace OMobile\Announcements;

use OMobile\Audit\Change;
use OMobile\Runtime\Failure;
use OMobile\Segments\Segments;

/**
 * @internal
 * @phpstan-import-type AnnouncementInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type AnnouncementShape from \OMobile\Runtime\Shapes
 */
final class Announcements {
	public function __construct( private AnnouncementStore $store, private Segments $segments ) {}

	/**
	 * @param AnnouncementInput $input
	 * @return AnnouncementShape
	 */
	public function save( ?int $id, array $input ): array {
		$before = $id ? $this->get( $id ) : null;
		$this->segments->assert_exists( $input['segment_id'] );
		if ( null !== $input['expires_at'] && $input['expires_at'] <= (string) $input['starts_at'] ) {
			throw Failure::invalid( 'expires_at', __( 'expires_at must be later than starts_at.', 'omobile' ) );
		}

		$after = $this->get( $this->store->save( $id, $input ) );
		Change::made( 'announcement', $after['id'], $before, $after );

		return $after;
	}

	public function delete( int $id ): void {
		$before = $this->get( $id );
		$this->store->delete( $id );
		Change::made( 'announcement', $id, $before, null );
	}

	/**
	 * @param list<string> $names
	 * @return list<string>
	 */
	public function add_segment_users( array $names, int $segment_id ): array {
		return array( ...$names, ...array_column( wp_list_filter( $this->store->all(), array( 'segment_id' => $segment_id ) ), 'title' ) );
	}

	/** @return AnnouncementShape */
	private function get( int $id ): array {
		return $this->store->find( $id ) ?? throw new Failure( 'omobile_not_found', __( 'There is no such announcement. It may have been deleted.', 'omobile' ), 404 );
	}
}
