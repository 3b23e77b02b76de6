<?php

declare( strict_types=1 );

namespace OMobile\Crashes;

use OMobile\Access\Callers;
use OMobile\Access\InstallId;
use OMobile\DailyLimits\DailyLimits;
use OMobile\Devices\DeviceStore;
use OMobile\Runtime\Failure;
use OMobile\Traces\Parser;
use WP_REST_Request;

/**
 * @internal
 * @phpstan-import-type ReportCrashInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ReportCrashOutput from \OMobile\Runtime\Shapes
 */
final class ReportRoutes {
	public function __construct(
		private Intake $intake,
		private DeviceStore $devices,
		private Callers $callers,
		private DailyLimits $daily_limits,
	) {}

	/**
	 * @param ReportCrashInput $input
	 * @return ReportCrashOutput
	 */
	public function report( array $input, WP_REST_Request $request ): array {
		$install_id = InstallId::of( $request );
		if ( ! $this->callers->of( $request )->user_id() ) {
			$this->daily_limits->refuse_if_used_up( 'crash_reports' );
		}
		$this->intake->enforce_rate( $install_id );

		$trace   = str_replace( "\0", '', implode( "\n", (array) ( $input['stack_trace'] ?? '' ) ) );
		$message = trim( $input['message'] );
		$message = '' === $message ? explode( "\n", trim( $trace ), 2 )[0] : $message;
		if ( '' === $message ) {
			throw Failure::invalid( 'message', __( 'message is required, unless there is a stack_trace.', 'omobile' ) );
		}
		$facts = $input + ( isset( $input['platform'], $input['app_version'] ) ? array() : $this->devices->find_by_install( $install_id ) ?? array() );

		return $this->intake->take(
			new Report(
				$message,
				$trace,
				Parser::parse( $trace, $message ),
				platform: $facts['platform'] ?? '',
				app_version: $facts['app_version'] ?? '',
				os_version: $facts['os_version'] ?? '',
				device_model: $facts['device_model'] ?? '',
				timestamp: $input['timestamp'] ?? null,
				fatal: $input['fatal'],
				id: (string) ( $input['id'] ?? '' ),
				install_id: $install_id,
				session_id: (string) InstallId::parse( $input['session_id'] ?? '' ),
				breadcrumbs: Breadcrumbs::from( $input['breadcrumbs'] ?? array() ),
			)
		);
	}
}
