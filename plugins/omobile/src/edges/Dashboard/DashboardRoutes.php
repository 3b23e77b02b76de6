<?php

declare( strict_types=1 );

namespace OMobile\Dashboard;

use OMobile\Analytics\Activity;
use OMobile\Analytics\DeviceSplit;
use OMobile\Analytics\FigureStore;
use OMobile\Analytics\Period;
use OMobile\ContentHealth\ContentHealthStore;
use OMobile\Crashes\CrashStore;

/**
 * @internal
 * @phpstan-import-type GetDashboardOutput from \OMobile\Runtime\Shapes
 */
final class DashboardRoutes {
	private const LIST_LENGTH = 5;

	public function __construct(
		private Activity $activity,
		private DeviceSplit $devices,
		private FigureStore $figures,
		private CrashStore $crashes,
		private ContentHealthStore $content,
	) {}

	/** @return GetDashboardOutput */
	public function show(): array {
		$period = Period::of( array() );

		$crashes = array_map(
			static fn( array $crash ): array => array(
				'id'           => $crash['id'],
				'message'      => $crash['message'],
				'count'        => $crash['count'],
				'last_seen_at' => $crash['last_seen_at'],
			),
			$this->crashes->latest_open( self::LIST_LENGTH )
		);

		return array(
			'activity'       => $this->activity->of( $period ),
			'devices'        => $this->devices->of( $period ),
			'screens'        => $this->figures->top_screens( $period, self::LIST_LENGTH ),
			'open_crashes'   => $this->crashes->count_open(),
			'latest_crashes' => $crashes,
			'flagged_posts'  => $this->content->count_posts(),
		);
	}
}
