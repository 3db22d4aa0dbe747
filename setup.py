"""An ament_python package that pip installs too."""

from glob import glob

from setuptools import find_packages, setup

NAME = "robocal_ros"
EXTRAS = {
    "camera": ["opencv-python-headless>=4.8.1.78", "Pillow>=9.0"],
    "collision": ["python-fcl>=0.7.0.8", "trimesh>=4.6.0", "pycollada>=0.8"],
}

setup(
    name=NAME,
    version="0.1.0",
    description="Calibrate robot arms by tracker, camera, wire or contact, and correct their trajectories",
    license="Apache-2.0",
    python_requires=">=3.10",
    packages=find_packages(include=[NAME, f"{NAME}.*"]),
    package_data={NAME: ["py.typed", "io/reports/templates/*"]},
    data_files=[
        ("share/ament_index/resource_index/packages", [f"resource/{NAME}"]),
        (f"share/{NAME}", ["package.xml"]),
        # pip cannot put entry points where `ros2 run` and `ros2 launch` look for them.
        (f"lib/{NAME}", glob("scripts/*")),
        *((f"share/{NAME}/{folder}", glob(f"{folder}/*.*")) for folder in ("urdf", "launch", "config")),
    ],
    install_requires=[
        "numpy>=1.26",
        "scipy>=1.11",
        "xacro>=2.1.1",
        "urdfdom-py>=1.2.1",
        "rosbags>=0.11.7",
        "PyYAML>=6.0.1",
        "matplotlib>=3.6.3",
        "Jinja2>=3.1.2",
        "rich>=13.7.1",
        "openpyxl>=3.1.2",
        "threadpoolctl>=3.1",
    ],
    extras_require=EXTRAS | {"all": [library for extra in EXTRAS.values() for library in extra]},
    entry_points={"console_scripts": ["robocal = robocal_ros.cli.main:main"]},
)
