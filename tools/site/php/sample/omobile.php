<?php

$local_site_segment = local_site_call(
	'admin',
	'POST',
	'/omobile/v1/admin/segments',
	array(
		'name'  => 'iOS 2.0 and later',
		'rules' => array(
			'platform'        => 'ios',
			'min_app_version' => '2.0',
		),
	)
);

foreach ( array(
	array(
		'POST',
		'flags',
		array(
			'key'         => 'new_checkout',
			'type'        => 'boolean',
			'value'       => true,
			'rollout_pct' => 25,
			'description' => 'The one-page checkout.',
		),
	),
	array(
		'POST',
		'flags',
		array(
			'key'        => 'home_layout',
			'type'       => 'string',
			'value'      => 'grid',
			'off_value'  => 'list',
			'segment_id' => $local_site_segment['id'],
		),
	),
	array(
		'PUT',
		'remote-config',
		array(
			'key'   => 'free_shipping_from',
			'type'  => 'number',
			'value' => 49.5,
		),
	),
	array(
		'PUT',
		'remote-config',
		array(
			'key'   => 'support',
			'type'  => 'json',
			'value' => array(
				'email' => 'help@example.com',
				'chat'  => true,
			),
		),
	),
	array(
		'POST',
		'announcements',
		array(
			'title' => 'Dark mode is here',
			'body'  => 'Turn it on in Settings.',
		),
	),
	array(
		'POST',
		'app-versions',
		array(
			'version'      => '2.1.0',
			'min_required' => '1.5',
			'message'      => 'Please update to keep using the app.',
		),
	),
	array(
		'POST',
		'devices',
		array(
			'install_id'   => wp_generate_uuid4(),
			'platform'     => 'ios',
			'app_version'  => '2.1.0',
			'os_version'   => '18.2',
			'device_model' => 'iPhone 16',
			'locale'       => 'en-GB',
		),
	),
	array(
		'POST',
		'devices',
		array(
			'install_id'   => wp_generate_uuid4(),
			'platform'     => 'android',
			'app_version'  => '1.9.3',
			'os_version'   => '15',
			'device_model' => 'Pixel 9',
			'locale'       => 'de-DE',
		),
	),
	array( 'POST', 'snapshots', array( 'label' => 'Sample content' ) ),
) as $local_site_item ) {
	local_site_call( 'admin', $local_site_item[0], "/omobile/v1/admin/{$local_site_item[1]}", $local_site_item[2] );
}

local_site_call( 'admin', 'POST', '/omobile/v1/admin/demo' );
