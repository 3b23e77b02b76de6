<?php

declare( strict_types=1 );

namespace OMobile\Privacy;

use OMobile\Runtime\Failure;
use OMobile\Runtime\Privacy\PersonalData;
use WP_Error;

/**
 * OMobile's part of Tools → Export Personal Data.
 *
 * @internal
 */
final class Exporter {
	public function __construct( private PersonalData $data ) {}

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
			return $this->data->export( array_keys( $this->data->titles() ), People::with_email( $email ), $page );
		} catch ( Failure $failure ) {
			return $failure->to_wp_error();
		}
	}
}
