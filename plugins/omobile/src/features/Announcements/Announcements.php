<?php

declare( strict_types=1 );

namespace OMobile\Announcements;

use OMobile\Runtime\Failure;
use OMobile\Segments\Segments;
use OMobile\Tables\AnnouncementsTable;

/**
 * @internal
 * @phpstan-import-type AnnouncementInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type AnnouncementShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type UpdateAnnouncementInput from \OMobile\Runtime\Shapes
 */
final class Announcements {
	public function __construct( private AnnouncementsTable $table, private Segments $segments ) {}

	/**
	 * @param AnnouncementInput|UpdateAnnouncementInput $input
	 * @return AnnouncementShape
	 */
	public function save( array $input ): array {
		$this->segments->assert_exists( $input['segment_id'] );
		if ( null !== $input['expires_at'] && $input['expires_at'] <= (string) $input['starts_at'] ) {
			throw Failure::invalid( 'expires_at', __( 'expires_at must be later than starts_at.', 'omobile' ) );
		}

		return $this->table->save( $input );
	}

	/**
	 * @param list<string> $names
	 * @return list<string>
	 */
	public function add_segment_users( array $names, int $segment_id ): array {
		return array( ...$names, ...array_column( $this->table->all( compact( 'segment_id' ) ), 'title' ) );
	}
}
