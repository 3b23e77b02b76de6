<?php

declare( strict_types=1 );

namespace OMobile\Announcements;

use OMobile\Demo\DemoSet;
use OMobile\Demo\DemoStore;

/**
 * Real apps read the same table, so the demo's announcement is switched off.
 *
 * @internal
 * @phpstan-import-type DemoRows from \OMobile\Demo\DemoStore
 */
final class DemoAnnouncements {
	public function __construct( private DemoStore $store ) {}

	/**
	 * @param list<DemoSet> $sets
	 * @return list<DemoSet>
	 */
	public function register( array $sets ): array {
		$sets[] = new DemoSet(
			counted: array( 'announcements' => 'omobile_announcements' ),
			seed: fn() => $this->store->add( 'omobile_announcements', self::announcements() ),
		);

		return $sets;
	}

	/** @return DemoRows */
	private static function announcements(): array {
		return array(
			array(
				'type'   => 'banner',
				'title'  => __( 'Demo: free shipping this week', 'omobile' ),
				'body'   => __( 'This one is switched off, so no app shows it.', 'omobile' ),
				'active' => 0,
			),
		);
	}
}
