<?php

declare( strict_types=1 );

namespace OMobile\Dashboard;

use OMobile\Analytics\Activity;
use OMobile\Analytics\DeviceSplit;
use OMobile\Analytics\FigureStore;
use OMobile\Analytics\Period;
use OMobile\ContentHealth\ContentHealthStore;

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
		private DashboardStore $store,
		private ContentHealthStore $content,
	) {}

	/** @return GetDashboardOutput */
	public function show(): array {
		$period = Period::of( array() );

		list($crashes, $open) = $this->store->open_crashes( self::LIST_LENGTH );

		return array(
			'activity'       => $this->activity->of( $period ),
			'devices'        => $this->devices->of( $period ),
			'screens'        => $this->figures->top_screens( $period, self::LIST_LENGTH ),
			'open_crashes'   => $open,
			'latest_crashes' => $crashes,
			'flagged_posts'  => $this->content->count_posts(),
		);
	}
}
