//! A graphics device with no window.

use wgpu::util::DeviceExt;
use wgpu::{Buffer, BufferUsages, CommandEncoder};

/// A device and its queue.
pub struct Gpu {
    /// The device.
    pub device: wgpu::Device,
    queue: wgpu::Queue,
    /// What its driver calls it.
    pub name: String,
}

impl Gpu {
    /// Opens the default adapter, which may be a software one.
    ///
    /// # Errors
    ///
    /// If there is none.
    pub fn open() -> Result<Self, String> {
        let instance =
            wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle_from_env());
        let adapter = pollster::block_on(instance.request_adapter(&Default::default())).map_err(|error| {
            format!("no graphics adapter: {error}. On Debian, `mesa-vulkan-drivers` has one that needs no GPU")
        })?;
        let (device, queue) = pollster::block_on(adapter.request_device(&Default::default()))
            .map_err(|error| format!("cannot open the graphics adapter: {error}"))?;
        let name = adapter.get_info().name;
        Ok(Self {
            device,
            queue,
            name,
        })
    }

    /// The module of the `generated` text and one's `own` entry points.
    pub fn module(&self, generated: &str, own: &str) -> wgpu::ShaderModule {
        let device = &self.device;
        device.create_shader_module(wgpu::ShaderModuleDescriptor {
            label: None,
            source: wgpu::ShaderSource::Wgsl(format!("{generated}\n{own}").into()),
        })
    }

    /// A buffer that holds `items`.
    pub fn buffer<X: bytemuck::Pod>(&self, items: &[X], usage: BufferUsages) -> Buffer {
        self.device
            .create_buffer_init(&wgpu::util::BufferInitDescriptor {
                label: None,
                contents: bytemuck::cast_slice(items),
                usage,
            })
    }

    /// The group with these buffers, from binding 0 on.
    pub fn bindings(&self, layout: &wgpu::BindGroupLayout, buffers: &[&Buffer]) -> wgpu::BindGroup {
        let entries = (0..)
            .zip(buffers)
            .map(|(binding, buffer)| wgpu::BindGroupEntry {
                binding,
                resource: buffer.as_entire_binding(),
            });
        self.device.create_bind_group(&wgpu::BindGroupDescriptor {
            label: None,
            layout,
            entries: &Vec::from_iter(entries),
        })
    }

    /// The `count` items that `work` has the device copy into a buffer.
    ///
    /// # Errors
    ///
    /// If the device is lost.
    pub fn download<X: bytemuck::Pod>(
        &self,
        count: usize,
        work: impl FnOnce(&mut CommandEncoder, &Buffer),
    ) -> Result<Vec<X>, String> {
        let usage = BufferUsages::COPY_DST | BufferUsages::MAP_READ;
        let buffer = self.buffer(&vec![X::zeroed(); count], usage);
        let mut encoder = self.device.create_command_encoder(&Default::default());
        work(&mut encoder, &buffer);
        self.queue.submit([encoder.finish()]);
        buffer.map_async(wgpu::MapMode::Read, .., drop);
        let waited = self.device.poll(wgpu::PollType::wait_indefinitely());
        waited.map_err(|error| format!("the device did not finish: {error}"))?;
        let bytes = buffer.get_mapped_range(..);
        let bytes = bytes.map_err(|error| format!("cannot read from the device: {error}"))?;
        Ok(bytemuck::cast_slice(&bytes).to_vec())
    }
}
