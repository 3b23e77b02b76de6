<?php

declare( strict_types=1 );

namespace OMobile\Announcements;

/**
 * @internal
 * @phpstan-import-type AnnouncementShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type CreateAnnouncementInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type DeleteAnnouncementInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListAnnouncementsOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type UpdateAnnouncementInput from \OMobile\Runtime\Shapes
 */
final class AnnouncementRoutes {
	public function __construct( private Announcements $announcements, private AnnouncementStore $store ) {}

	/** @return ListAnnouncementsOutput */
	public function index(): array {
		return $this->store->all();
	}

	/**
	 * @param CreateAnnouncementInput|UpdateAnnouncementInput $input
	 * @return AnnouncementShape
	 */
	public function save( array $input ): array {
		return $this->announcements->save( $input['id'] ?? null, $input );
	}

	/** @param DeleteAnnouncementInput $input */
	public function delete( array $input ): void {
		$this->announcements->delete( $input['id'] );
	}
}
