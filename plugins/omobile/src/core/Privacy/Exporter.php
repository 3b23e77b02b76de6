<?php

declare( strict_types=1 );

namespace OMobile\Privacy;

use OMobile\Runtime\Failure;
use OMobile\Runtime\Time;
use WP_Error;

/**
 * OMobile's part of Tools → Export Personal Data.
 *
 * @internal
 */
final class Exporter {
	public function __construct( private PersonalDataStore $store ) {}

	/**
	 * @param array<string, mixed> $exporters
	 * @return array<string, mixed>
	 */
	public function register( array $exporters ): array {
		$exporters['omobile'] = array(
			'exporter_friendly_name' => __( 'Mobile app', 'omobile' ),
			'callback'               => array( $this, 'export' ),
		);

		return $exporters;
	}

	/** @return array{data: list<array<string, mixed>>, done: bool}|WP_Error */
	public function export( string $email, int $page = 1 ): array|WP_Error {
		try {
			$groups = $this->store->export( $this->store->person_with_email( $email ), $page );
		} catch ( Failure $failure ) {
			return $failure->to_wp_error();
		}

		$titles = self::titles();
		$labels = self::labels();
		$items  = array();
		foreach ( $groups as $group => $rows ) {
			foreach ( $rows as $row ) {
				$items[] = array(
					'group_id'    => "omobile-{$group}",
					'group_label' => $titles[ $group ],
					'item_id'     => "omobile-{$group}-{$row['id']}",
					'data'        => self::fields( $row, $labels ),
				);
			}
		}

		return array(
			'data' => $items,
			'done' => max( 0, ...array_values( array_map( 'count', $groups ) ) ) < PersonalDataStore::BATCH,
		);
	}

	/**
	 * @param array<string, mixed>  $row
	 * @param array<string, string> $labels
	 * @return list<array{name: string, value: string}>
	 */
	private static function fields( array $row, array $labels ): array {
		$fields = array();
		foreach ( array_diff( array_intersect_key( $row, $labels ), array( '', '[]' ) ) as $column => $value ) {
			$fields[] = array(
				'name'  => $labels[ $column ],
				// Core prints a value as HTML, and would keep an app's links and drop its other tags.
				'value' => str_ends_with( $column, '_at' ) ? Time::iso( (string) $value ) : str_replace( '<', '&lt;', (string) $value ),
			);
		}

		return $fields;
	}

	/** @return array<string, string> */
	private static function titles(): array {
		return array(
			'devices'         => __( 'App devices', 'omobile' ),
			'sign_ins'        => __( 'App sign-ins', 'omobile' ),
			'failed_sign_ins' => __( 'Failed app sign-ins', 'omobile' ),
			'active_days'     => __( 'Days the app was used', 'omobile' ),
			'sessions'        => __( 'App sessions', 'omobile' ),
			'events'          => __( 'App events', 'omobile' ),
			'crashes'         => __( 'App crash reports', 'omobile' ),
			'pushes'          => __( 'Push notifications', 'omobile' ),
			'changes'         => __( 'Changes made in OMobile', 'omobile' ),
		);
	}

	/** @return array<string, string> */
	private static function labels(): array {
		return array(
			'install_id'   => __( 'Install id', 'omobile' ),
			'platform'     => __( 'Platform', 'omobile' ),
			'app_version'  => __( 'App version', 'omobile' ),
			'os_version'   => __( 'OS version', 'omobile' ),
			'device_model' => __( 'Model', 'omobile' ),
			'locale'       => __( 'Locale', 'omobile' ),
			'timezone'     => __( 'Time zone', 'omobile' ),
			'push_token'   => __( 'Push token', 'omobile' ),
			'ip_address'   => __( 'IP address', 'omobile' ),
			'identifier'   => __( 'Username or email', 'omobile' ),
			'date'         => __( 'Day', 'omobile' ),
			'event_name'   => __( 'Event', 'omobile' ),
			'properties'   => __( 'Properties', 'omobile' ),
			'message'      => __( 'Message', 'omobile' ),
			'stack_trace'  => __( 'Stack trace', 'omobile' ),
			'breadcrumbs'  => __( 'Breadcrumbs', 'omobile' ),
			'title'        => __( 'Title', 'omobile' ),
			'body'         => __( 'Message', 'omobile' ),
			'status'       => __( 'Status', 'omobile' ),
			'action'       => __( 'Action', 'omobile' ),
			'created_at'   => __( 'Recorded', 'omobile' ),
			'last_seen_at' => __( 'Last seen', 'omobile' ),
			'started_at'   => __( 'Started', 'omobile' ),
			'ended_at'     => __( 'Ended', 'omobile' ),
			'occurred_at'  => __( 'When', 'omobile' ),
			'attempted_at' => __( 'Sent', 'omobile' ),
			'opened_at'    => __( 'Opened', 'omobile' ),
		);
	}
}
