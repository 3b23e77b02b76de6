<?php

declare( strict_types=1 );

namespace OForum\Settings;

use OForum\Runtime\Settings;

/**
 * @internal
 * @phpstan-import-type ListSettingsOutput from \OForum\Runtime\Shapes
 * @phpstan-import-type SaveSettingsInput from \OForum\Runtime\Shapes
 */
final class SettingsRoutes {
	public function __construct( private Settings $settings ) {}

	/** @return ListSettingsOutput */
	public function index(): array {
		return $this->settings->fields();
	}

	/**
	 * @param SaveSettingsInput $input
	 * @return ListSettingsOutput
	 */
	public function save( array $input ): array {
		$this->settings->save( $input );

		return $this->settings->fields();
	}
}
