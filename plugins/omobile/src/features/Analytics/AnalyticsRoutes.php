<?php

declare( strict_types=1 );

namespace OMobile\Analytics;

/**
 * @internal
 * @phpstan-import-type ActivityShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type DeviceSplitShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type ExportAnalyticsInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ExportAnalyticsOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type GetDeviceSplitInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type GetTopEventsInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type PeriodInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type RankedShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type RetentionShape from \OMobile\Runtime\Shapes
 */
final class AnalyticsRoutes {
	public function __construct(
		private Activity $activity,
		private Retention $retention,
		private DeviceSplit $devices,
		private FigureStore $store,
		private Tables $tables,
	) {}

	/**
	 * @param PeriodInput $input
	 * @return ActivityShape
	 */
	public function activity( array $input ): array {
		return $this->activity->of( Period::of( $input ) );
	}

	/**
	 * @param PeriodInput $input
	 * @return RetentionShape
	 */
	public function retention( array $input ): array {
		return $this->retention->of( Period::of( $input ) );
	}

	/**
	 * @param GetTopEventsInput $input
	 * @return list<RankedShape>
	 */
	public function events( array $input ): array {
		return $this->store->top_events( Period::of( $input ), $input['limit'] );
	}

	/**
	 * @param GetTopEventsInput $input
	 * @return list<RankedShape>
	 */
	public function screens( array $input ): array {
		return $this->store->top_screens( Period::of( $input ), $input['limit'] );
	}

	/**
	 * @param GetDeviceSplitInput $input
	 * @return DeviceSplitShape
	 */
	public function devices( array $input ): array {
		return $this->devices->of( Period::of( $input ) );
	}

	/**
	 * @param ExportAnalyticsInput $input
	 * @return ExportAnalyticsOutput
	 */
	public function export( array $input ): array {
		$period = Period::of( $input );

		return array(
			'filename' => "omobile-{$input['table']}-{$period->from}-to-{$period->to}.csv",
			'csv'      => Csv::of( ...$this->tables->get( $input['table'], $period ) ),
		);
	}
}
